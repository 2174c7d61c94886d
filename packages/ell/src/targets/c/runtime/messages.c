/* The messages that go to the Errors module. */

/* Cocktail's own module joins the found and the expected tokens in 5000 bytes, which it does not
   check. It also drops the text of a syntax error, so there a text goes under another code. */
#ifdef xxTokenFound
enum { yyLONGEST_TEXT = 2400 };
#else
enum { yyLONGEST_TEXT = yyALL_NAMES };
#endif
#if defined(xxFoundExpected) && defined(xxNoText)
#define yyTEXT_CODE xxNoText
#else
#define yyTEXT_CODE xxSyntaxError
#endif

#if !yyLOGS
/* Adds a word to a text of some length, or else an ellipsis. Returns the new length, or -1. */
static int yyappendWord(char *text, int length, const char *word)
{
  int size = 0, fits;
  while (word[size]) size++;
  fits = length + 1 + size <= (int) yyLONGEST_TEXT;
  if (!fits) word = "...";
  if (length > 0) text[length++] = ' ';
  while (*word) text[length++] = *word++;
  text[length] = '\0';
  return fits ? length : -1;
}

static void yysendError(const yytScanAttribute *at, int found, int expected)
{
  static char text[yyLONGEST_TEXT + sizeof " ... unknown"];
  int token, length = 0;
  ErrorMessage(xxSyntaxError, xxError, at->Position);
#ifdef xxTokenFound
  yyappendWord(text, 0, found < yyTOKENS ? yynames[found] : "unknown");
  ErrorMessageI(xxTokenFound, xxInformation, at->Position, xxString, text);
#endif
  text[0] = '\0';
  for (token = 0; token < yyTOKENS && length >= 0; token++) {
    if (yyhas(expected, token)) length = yyappendWord(text, length, yynames[token]);
  }
  ErrorMessageI(xxExpectedTokens, xxInformation, at->Position, xxString, text);
}

#endif
static void yysendText(const yytScanAttribute *at, const char *text)
{
  ErrorMessageI(yyTEXT_CODE, xxError, at->Position, xxString, (char *) text);
}

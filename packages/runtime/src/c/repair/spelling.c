#if yyGUESSES_MISSPELLINGS
/* Guesses for a keyword that is misspelt. */

/* Within this many tokens before the error, even a short word may be one. Further back it must have
   the keyword's own letters, as `If` and `fi` do. */
enum { yyBACK_TO_SHORT_WORDS = 3 };

/* A word that is too long for this has the length of the array. */
typedef struct {
  int letters[yyLONGEST_KEYWORD + 2], length;
} yyWord;

static void yyreadWord(yyWord *word, const void *bytes, int count)
{
  const yyByte *p = (const yyByte *) bytes, *end = p + count;
  for (word->length = 0; p < end && word->length < yyLONGEST_KEYWORD + 2; p += yyWidth(p, end)) {
    word->letters[word->length++] = yyDecode(p, end);
  }
}

static int yylowerCase(int c)
{
  if ((c >= 'A' && c <= 'Z') || (c >= 0xC0 && c <= 0xDE && c != 0xD7)) return c + 32;
  if ((c >= 0x391 && c <= 0x3AB) || (c >= 0x410 && c <= 0x42F)) return c + 32;
  return c >= 0x400 && c <= 0x40F ? c + 80 : c;
}

/* Whether the words differ in case, or by one letter that is lost, added, changed or swapped. */
static int yyisSlip(const yyWord *word, const yyWord *keyword)
{
  const int *a = word->letters, *b = keyword->letters;
  int longer = word->length > keyword->length ? word->length : keyword->length;
  int shorter = word->length + keyword->length - longer, head = 0, tail = 0;
  if (longer - shorter > 1) return 0;
  while (head < shorter && yylowerCase(a[head]) == yylowerCase(b[head])) head++;
  if (head == longer) return 1;
  for (head = 0; head < shorter && a[head] == b[head];) head++;
  while (head + tail < shorter && a[word->length - 1 - tail] == b[keyword->length - 1 - tail])
    tail++;
  if (longer - head - tail == 1) return head + tail > 0;
  return longer - head - tail == 2 && longer == shorter && a[head] == b[head + 1] &&
         a[head + 1] == b[head];
}

/* Whether a keyword has just the two letters of the word, in any case and order. */
static int yyisSamePair(const yyWord *word, const yyWord *keyword)
{
  int a = yylowerCase(word->letters[0]), b = yylowerCase(word->letters[1]), c, d;
  if (keyword->length != 2) return 0;
  c = yylowerCase(keyword->letters[0]);
  d = yylowerCase(keyword->letters[1]);
  return (a == c && b == d) || (a == d && b == c);
}

/* Whether the word that starts the token at `at` has already passed as a token. */
static int yyisInUse(const yyParser *yy, int at, int length)
{
  int each;
  for (each = 0; each < at; each++) {
    if (yyprint(each).end - yyprint(each).start != length) continue;
    if (memcmp(yy->text + yyprint(each).start, yy->text + yyprint(at).start, (size_t) length) == 0)
      return 1;
  }
  return 0;
}

/* Where a word such as `#include`, `end-if` or `set!` ends. */
static int yyendOfMarkedWord(const yyParser *yy, int start)
{
  int end = start + (memchr("#@$%\\.:", yy->text[start], 7) != NULL);
  if (!yyisInWord(yy, end)) return start;
  do end = yyendOfWord(yy, end + 1);
  while (yycharacterAt(yy, end) == '-' && yyisInWord(yy, end + 1));
  return end + (yycharacterAt(yy, end) == '!' || yycharacterAt(yy, end) == '?');
}

static int yyhasMarks(int token)
{
  int at;
  for (at = 0; yyroles[token] & yyROLE_KEYWORD && at < yysamples[token].length; at++) {
    if (memchr("#@$%\\.:-!?", yysamples[token].text[at], 10)) return 1;
  }
  return 0;
}

static void yyguessSlips(yyParser *yy, yyScene *scene, int isMarked)
{
  int at, token, cost;
  for (at = scene->failure; at >= scene->floor; at--) {
    const yyFootprint *print = &yyprint(at);
    int isNear = at >= scene->failure - yyBACK_TO_SHORT_WORDS, end;
    yyWord word, keyword;
    if (scene->isFault && !isNear) return;
    if (print->end == print->start || yyisInWord(yy, print->start - 1)) continue;
    end = isMarked ? yyendOfMarkedWord(yy, print->start) : yyendOfWord(yy, print->start);
    yyreadWord(&word, yy->text + print->start, end - print->start);
    if (end < print->end || word.length < (isNear ? 1 : 2)) continue;
    if (end == print->end && yyroles[print->token] & yyROLE_LITERAL) continue;
    for (token = 1; token < yyTOKENS; token++) {
      yyRewrite rewrite = {end,
                           print->start,
                           yysamples[token].text,
                           yysamples[token].length,
                           " is not known here; did you mean ",
                           1,
                           1};
      if (!(yyroles[token] & yyROLE_KEYWORD) || (token == print->token && end == print->end))
        continue;
      yyreadWord(&keyword, rewrite.suffix, rewrite.suffixLength);
      if (!isNear && word.length < 3 && !yyisSamePair(&word, &keyword)) continue;
      if (!yyisSlip(&word, &keyword) || yyhasMarks(token) != isMarked) continue;
      if (yystep(yy, print->state, token + yyMADE_UP) == yyDEAD) continue;
      /* A short word is near a keyword by chance, and a letter is lost more often than added. */
      cost = yyCOST_OF_SPELLING + 2 * (word.length < 4) + (keyword.length < word.length);
      if (isNear && yyisInUse(yy, at, end - print->start)) cost = yyCOST_OF_KNOWN_WORD;
      yyaddGuess(yy, scene, cost, at, 1, token, &rewrite);
    }
  }
}

static void yyguessMisspellings(yyParser *yy, yyScene *scene)
{
  int token = 1;
  yyguessSlips(yy, scene, 0);
  while (token < yyTOKENS && !yyhasMarks(token)) token++;
  if (token < yyTOKENS) yyguessSlips(yy, scene, 1);
}

#endif
#if yyGUESSES_KEYWORDS_AS_NAMES
/* Guesses for a keyword that stands for a name. */
static void yyguessKeywordsAsNames(yyParser *yy, yyScene *scene)
{
  int at, variant;
  for (at = scene->failure; !scene->isFault && at >= scene->floor && at >= scene->failure - 1;
       at--) {
    const yyFootprint *print = &yyprint(at);
    yyRewrite rewrite = {print->end, print->end, "_", 1, " is a keyword and cannot be a name",
                         1,          0};
    if (!(yyroles[print->token] & yyROLE_KEYWORD) || print->start == print->end) continue;
    for (variant = 0; variant < 3; variant++) {
      int token;
      if (variant == 1) rewrite.suffix = "1";
      if (variant == 2) {
        while ((yy->text[print->end - rewrite.suffixLength] & 0xC0) == 0x80) rewrite.suffixLength++;
        rewrite.suffix = (const char *) yy->text + print->end - rewrite.suffixLength;
      }
      token = yytokenOfRewrite(yy, scene, print->start, &rewrite, print->state);
      if (token == 0 || yyroles[token] & yyROLE_LITERAL) continue;
      yyaddGuess(yy, scene, yyCOST_OF_KEYWORD_AS_NAME, at, 1, token, &rewrite);
      break;
    }
  }
}
#endif

/* Reading the text itself, for guesses. */

/* The character of which the byte at `offset` is a part, or -1 outside the text. */
static int yycharacterAt(const yyParser *yy, int offset)
{
  const yyByte *p, *lead;
  if (offset < 0 || offset >= yyoffset(yy, yy->scanner.end)) return -1;
  lead = p = yy->text + offset;
  while (lead > yy->text && p - lead < 3 && (*lead & 0xC0) == 0x80) lead--;
  return yyDecode(lead + yyWidth(lead, yy->scanner.end) > p ? lead : p, yy->scanner.end);
}

#define yycharacterAfter(yy, offset) ((offset) + yyWidth((yy)->text + (offset), (yy)->scanner.end))
#define yytextLength(yy) yyoffset(yy, (yy)->scanner.end)

static int yybreaksLine(const yyParser *yy, int offset)
{
  int c = yycharacterAt(yy, offset);
  return c == '\n' || c == '\r';
}

static int yyisSpacing(const yyParser *yy, int offset)
{
  int c = yycharacterAt(yy, offset);
  return c == ' ' || c == '\t';
}

/* An ASCII letter or digit, `_`, or a letter of the Latin, Greek and Cyrillic blocks. */
static int yyisInWord(const yyParser *yy, int offset)
{
  int c = yycharacterAt(yy, offset);
  if (c < 128) return ((c | 32) >= 'a' && (c | 32) <= 'z') || (c >= '0' && c <= '9') || c == '_';
  return c >= 0xC0 && c < 0x530;
}

static int yyendOfWord(const yyParser *yy, int offset)
{
  while (yyisInWord(yy, offset)) offset++;
  return offset;
}

/* The longest piece of a line that is searched for the end of a token. */
enum { yyLONGEST_LINE = 4000 };

static int yyendOfLine(const yyParser *yy, int offset)
{
  int count = 0;
  while (count++ < yyLONGEST_LINE && offset < yytextLength(yy) && !yybreaksLine(yy, offset)) {
    offset = yycharacterAfter(yy, offset);
  }
  return offset;
}

/* The texts of errors. They are kept in chunks, which are freed together. */

static void *yyallocate(yyParser *yy, size_t size)
{
  yyChunk *chunk = yy->log.chunk;
  size = (size + sizeof(void *) - 1) / sizeof(void *) * sizeof(void *);
  if (!chunk || chunk->room - chunk->used < size) {
    size_t room = size > 4000 ? size : 4000;
    chunk = (yyChunk *) yyresize(yy, NULL, 1, sizeof *chunk + room);
    if (!chunk) return NULL;
    chunk->older = yy->log.chunk;
    chunk->used = 0;
    chunk->room = room;
    yy->log.chunk = chunk;
  }
  chunk->used += size;
  return (char *) (chunk + 1) + chunk->used - size;
}

static void yyreleaseChunks(yyParser *yy)
{
  while (yy->log.chunk) {
    yyChunk *older = yy->log.chunk->older;
    yyrelease(yy->log.chunk);
    yy->log.chunk = older;
  }
}

/* A text is written twice: with no `bytes` to measure it, and then to fill them. */
typedef struct {
  char *bytes;
  size_t length;
} yyString;

static void yyaddBytes(yyString *string, const void *bytes, size_t count)
{
  if (string->bytes) memcpy(string->bytes + string->length, bytes, count);
  string->length += count;
}

static void yyadd(yyString *string, const char *piece)
{
  yyaddBytes(string, piece, strlen(piece));
}

static void yyaddNumber(yyString *string, unsigned long number, unsigned base)
{
  if (number >= base) yyaddNumber(string, number / base, base);
  yyaddBytes(string, &"0123456789abcdef"[number % base], 1);
}

/* Gives a measured string its bytes, and tells whether to write it again. */
static int yyrewrite(yyParser *yy, yyString *string)
{
  if (string->bytes) return 0;
  string->bytes = (char *) yyallocate(yy, string->length + 1);
  if (!string->bytes) return 0;
  string->bytes[string->length] = '\0';
  string->length = 0;
  return 1;
}

static const char *yyjoin(yyParser *yy, const char *first, const char *second, const char *third)
{
  yyString string = {NULL, 0};
  do {
    yyadd(&string, first);
    yyadd(&string, second);
    yyadd(&string, third);
  } while (yyrewrite(yy, &string));
  return string.bytes ? string.bytes : "";
}

/* Controls, formats, surrogates and private characters. */
static int yyisInvisible(int c)
{
  static const int ranges[][2] = {
    {0, 0x1F},           {0x7F, 0x9F},       {0xAD, 0xAD},       {0x600, 0x605},
    {0x61C, 0x61C},      {0x6DD, 0x6DD},     {0x70F, 0x70F},     {0x890, 0x891},
    {0x8E2, 0x8E2},      {0x180E, 0x180E},   {0x200B, 0x200F},   {0x202A, 0x202E},
    {0x2060, 0x206F},    {0xD800, 0xF8FF},   {0xFDD0, 0xFDEF},   {0xFEFF, 0xFEFF},
    {0xFFF0, 0xFFFB},    {0xFFFE, 0xFFFF},   {0x110BD, 0x110BD}, {0x110CD, 0x110CD},
    {0x13430, 0x1343F},  {0x1BCA0, 0x1BCA3}, {0x1D173, 0x1D17A}, {0x40000, 0xE00FF},
    {0xE01F0, 0x10FFFF},
  };
  size_t at;
  for (at = 0; at < sizeof ranges / sizeof *ranges; at++) {
    if (c >= ranges[at][0] && c <= ranges[at][1]) return 1;
  }
  return 0;
}

/* Shows characters that start no token, cut short and with the invisible ones spelt out. */
static const char *yyquoteStray(yyParser *yy, const yyByte *start, const yyByte *end)
{
  yyString string = {NULL, 0};
  do {
    const yyByte *p = start;
    int count;
    yyadd(&string, "'");
    for (count = 0; p < end && count < 20; count++, p += yyWidth(p, end)) {
      int c = yyDecode(p, end);
      if (c == '\n' || c == '\r' || c == '\t')
        yyadd(&string, c == '\n' ? "\\n" : c == '\r' ? "\\r" : "\\t");
      else if (!yyisInvisible(c)) yyaddBytes(&string, p, (size_t) yyWidth(p, end));
      else {
        yyadd(&string, "\\u{");
        yyaddNumber(&string, (unsigned long) c, 16);
        yyadd(&string, "}");
      }
    }
    yyadd(&string, p < end ? "\342\200\246'" : "'");
  } while (yyrewrite(yy, &string));
  return string.bytes ? string.bytes : "";
}

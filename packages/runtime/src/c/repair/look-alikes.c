/* Guesses for a character that only looks like the right one. */

/* The ASCII character that `c` looks like, or else itself. */
static int yyoriginalOf(int c)
{
  static const int impostors[] = {
    0x201c, 0x201d, 0x201e, 0x2033, 0x2018, 0x2019, 0x201a, 0x2032, 0xb4,   0x2010, 0x2011,
    0x2013, 0x2014, 0x2212, 0xd7,   0x2217, 0x2215, 0x37e,  0x3001, 0x3002, 0x3010, 0x3011,
    0x430,  0x435,  0x43e,  0x440,  0x441,  0x445,  0xa0,   0x202f, 0x3000,
  };
  static const char originals[] = "\"\"\"\"'''''-----**/;,.[]aeopcx   ";
  size_t at;
  if (c > 0xff00 && c < 0xff5f) return c - 0xfee0;
  if (c >= 0x2000 && c <= 0x200a) return ' ';
  for (at = 0; at < sizeof impostors / sizeof *impostors; at++) {
    if (impostors[at] == c) return originals[at];
  }
  return c;
}

static int yyisImpostor(const yyParser *yy, int offset)
{
  return yyoriginalOf(yycharacterAt(yy, offset)) != yycharacterAt(yy, offset);
}

static const char *yydescribeImpostor(yyParser *yy, int offset)
{
  int c = yycharacterAt(yy, offset), shift;
  char original = (char) yyoriginalOf(c);
  const char *quote = original == '\'' ? "\"" : "'";
  yyString string = {NULL, 0};
  do {
    if (original == ' ')
      yyadd(&string, c == 0xa0 ? "a no-break space (U+" : "an unusual space (U+");
    else {
      yyadd(&string, "'");
      yyaddBytes(&string, yy->text + offset, (size_t) (yycharacterAfter(yy, offset) - offset));
      yyadd(&string, "' (U+");
    }
    for (shift = 12; shift >= 0; shift -= 4)
      yyaddBytes(&string, &"0123456789ABCDEF"[c >> shift & 15], 1);
    yyadd(&string, ") only looks like ");
    if (original == ' ') yyadd(&string, "a blank");
    else {
      yyadd(&string, quote);
      yyaddBytes(&string, &original, 1);
      yyadd(&string, quote);
    }
  } while (yyrewrite(yy, &string));
  return string.bytes ? string.bytes : "";
}

/* Makes the trial text of that from `start` to `end`, with the originals for all characters or only
   for the first and the last. */
static void yyunmask(yyParser *yy, yyScene *scene, int start, int end, int isOnlyEnds)
{
  int at, next;
  scene->trial.count = 0;
  for (at = start; at < end; at = next) {
    char original = (char) yyoriginalOf(yycharacterAt(yy, at));
    next = yycharacterAfter(yy, at);
    if (yyisImpostor(yy, at) && (!isOnlyEnds || at == start || next == end))
      yyextendTrial(yy, scene, &original, 1);
    else yyextendTrial(yy, scene, yy->text + at, next - at);
  }
}

static void yyguessLookAlikes(yyParser *yy, yyScene *scene)
{
  int failure = scene->failure;
  /* The character may be part of a token that starts before it. */
  int at = failure > scene->floor && yyprint(failure - 1).end == yyprint(failure).start
             ? failure - 1
             : failure;
  for (; scene->isFault && at <= failure; at++) {
    int start = yyprint(at).start, lineEnd = yyendOfLine(yy, start), changed = start, end = start,
        last = start;
    int token = 0, count = 0, length, keeps = 0;
    yyRewrite rewrite = {0, start, NULL, 0, NULL, 0, 0};
    char *text;
    while (changed < lineEnd && !yyisImpostor(yy, changed)) changed = yycharacterAfter(yy, changed);
    if (changed == lineEnd) return;
    while (end < lineEnd && yyisImpostor(yy, end) && yyoriginalOf(yycharacterAt(yy, end)) == ' ') {
      end = yycharacterAfter(yy, end);
    }
    if (end == start) {
      yyunmask(yy, scene, start, lineEnd, 0);
      token = yyfirstTokenOfTrial(yy, scene, yyprint(at).state, &length);
      for (; token && length > 0 && end < lineEnd; count++) {
        last = end;
        end = yycharacterAfter(yy, last);
        length -= yyisImpostor(yy, last) ? 1 : end - last;
      }
    }
    if (changed >= end) continue;
    /* What stands between two quotes may be meant as it is. */
    if (count > 2) {
      yyunmask(yy, scene, start, end, 1);
      keeps = yyfirstTokenOfTrial(yy, scene, yyprint(at).state, &length) == token &&
              length == scene->trial.count;
    }
    if (!keeps) yyunmask(yy, scene, start, end, 0);
    text = (char *) yyallocate(yy, (size_t) scene->trial.count);
    if (yy->lacksMemory) return;
    rewrite.end = end;
    rewrite.suffixLength = scene->trial.count;
    rewrite.suffix = (const char *) memcpy(text, scene->trial.items, (size_t) scene->trial.count);
    rewrite.message =
      yydescribeImpostor(yy, keeps && changed > start && yyisImpostor(yy, last) ? last : changed);
    yyaddGuess(yy, scene, yyCOST_OF_SPELLING, at, 1, token, &rewrite);
  }
}

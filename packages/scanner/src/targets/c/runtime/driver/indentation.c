/* Puts newline, indent and dedent between the tokens that have text.

   Columns are doubled, which leaves room for a level that a repair opens. A level is the pair
   (the level below, (twice its column plus 1 if it is silent, another column that counts as it)).
   A silent level was opened by a faulty line, and closes without a dedent. */
enum {
  yyLINE_EMPTY,    /* no token has come since the last newline */
  yyLINE_INDENTED, /* a repair has inserted an indent, so the next line may stay where it is */
  yyLINE_BEGUN,
  yyLINE_JOINED,   /* a repair has deleted a newline, so the next line end does not count */
  yyLINE_ALIGNING, /* at the first token of a line, and the levels have yet to fit its column */
  yyLINE_LAST      /* the same at the end of the text */
};

static int yyPack(yyScanner *self, const yyLine *line) {
  yyPairs *pairs = &self->driver->pairs;
  int stacks = yyPair(self, pairs, line->modes, line->levels), rest = line->brackets;
  if (line->phase >= yyLINE_ALIGNING) rest = yyPair(self, pairs, rest, line->column);
  return 8 * yyPair(self, pairs, stacks, rest) + line->phase;
}

static yyLine yyUnpack(const yyScanner *self, int state) {
  const yyPairs *pairs = &self->driver->pairs;
  int stacks = yyFirst(pairs, state / 8), rest = yySecond(pairs, state / 8);
  yyLine line;
  line.phase = state % 8;
  line.modes = yyFirst(pairs, stacks);
  line.levels = yySecond(pairs, stacks);
  line.brackets = line.phase >= yyLINE_ALIGNING ? yyFirst(pairs, rest) : rest;
  line.column = line.phase >= yyLINE_ALIGNING ? yySecond(pairs, rest) : 0;
  return line;
}

static inline int yyColumnIn(const yyPairs *pairs, int levels) {
  return yyFirst(pairs, yySecond(pairs, levels)) / 2;
}

static inline int yyIsSilent(const yyPairs *pairs, int levels) {
  return yyFirst(pairs, yySecond(pairs, levels)) % 2;
}

static int yyLevel(yyScanner *self, int below, int column, int silent, int also) {
  yyPairs *pairs = &self->driver->pairs;
  return yyPair(self, pairs, below, yyPair(self, pairs, 2 * column + silent, also));
}

/* The levels, with the innermost one that owes a dedent made silent. */
static int yySilenced(yyScanner *self, int levels) {
  yyPairs *pairs = &self->driver->pairs;
  int columns = 0, isFound = 0;
  for (; levels && !isFound; levels = yyFirst(pairs, levels)) {
    isFound = !yyIsSilent(pairs, levels);
    columns = yyPair(self, pairs, columns, yyColumnIn(pairs, levels));
  }
  for (; columns; columns = yyFirst(pairs, columns)) {
    levels = yyLevel(self, levels, yySecond(pairs, columns), 1, 0);
  }
  return levels;
}

/* The column of `place` if its line starts in the gap before it, else -1. */
static int yyColumnOf(const yyScanner *self, const yyByte *place) {
  const yyByte *p = place, *from = self->driver->searchFrom;
  int column = 0;
  while (p > from && p[-1] != '\n' && p[-1] != '\r') p--;
  if (p == from && p != self->first) return -1;
  for (; p < place && column < 1 << 28; p += *p < 0x80 ? 1 : yyWidth(p, self->end)) {
    column = *p == '\t' ? (column | 7) + 1 : *p == '\f' ? 0 : column + 1;
  }
  return 2 * column;
}

static void yyJoin(yyScanner *self) {
  int column = yyColumnOf(self, self->start);
  if (column >= 0) self->driver->joinedColumn = column;
  self->driver->searchFrom = self->cursor;
}

/* Finds a token, and its column if it is the first on its line: 0 at the end, and else -1. */
static int yyFindOnLine(yyScanner *self, int *column) {
  yyDriver *driver = self->driver;
  int token;
  driver->searchFrom = self->cursor;
  driver->joinedColumn = -1;
  driver->modes = driver->line.modes;
  token = yyFindToken(self);
  *column = token == 0 ? 0 : yyColumnOf(self, self->start);
  if (*column < 0) *column = driver->joinedColumn;
  if (token == yyFAULT) {
    /* A fault with nothing after it makes no line. */
    const yyByte *p = self->cursor;
    while (p < self->end && (*p == ' ' || *p == '\t')) p++;
    if (p == self->end || *p == '\n' || *p == '\r') *column = -1;
  }
  return token;
}

static inline int yyTake(yyScanner *self, int token) {
  yyLine *line = &self->driver->line;
  line->modes = self->driver->modes;
  if (token == yyFAULT) return token;
  line->phase = yyLINE_BEGUN;
  if ((line->brackets += yyBracketing(token)) < 0) line->brackets = 0;
  return token;
}

/* Gives the next indent or dedent, or else the token that the line starts with. */
static int yyAlign(yyScanner *self) {
  yyLine *line = &self->driver->line;
  const yyPairs *pairs = &self->driver->pairs;
  int column = line->column, own;
  self->start = self->cursor;
  while (column != (own = yyColumnIn(pairs, line->levels))) {
    int levels = line->levels, below = yyFirst(pairs, levels), outer = yyColumnIn(pairs, below);
    int silent = yyIsSilent(pairs, levels);
    if (column > own) {
      int isBack = column == yySecond(pairs, yySecond(pairs, levels));
      line->levels = yyLevel(self, isBack ? below : levels, column, isBack && silent, 0);
      if (isBack) break;
      line->phase = yyLINE_EMPTY;
      return yyINDENT;
    }
    if (column > outer && column != yySecond(pairs, yySecond(pairs, below))) {
      /* The line joins the nearer of the two levels that it lies between. */
      line->levels = column - outer < own - column
                         ? yyLevel(self, yyLevel(self, below, column, 1, 0), own, silent, 0)
                         : yyLevel(self, below, column, silent, own);
      if (!silent) return yyFault(self, self->cursor, yyBAD_INDENTATION);
    } else {
      line->levels = below;
      if (!silent) return yyDEDENT;
    }
  }
  if (line->phase == yyLINE_LAST) return 0;
  line->phase = yyLINE_EMPTY;
  return yyTake(self, yyFindOnLine(self, &column));
}

/* Deals with a first token of a line, which was found from `from`. */
static int yyStartLine(yyScanner *self, int token, int column, const yyByte *from) {
  yyDriver *driver = self->driver;
  yyLine *line = &driver->line;
  int phase = line->phase, modes = line->modes;
  if (phase == yyLINE_INDENTED && token != 0 &&
      column == yyColumnIn(&driver->pairs, yyFirst(&driver->pairs, line->levels))) {
    return yyTake(self, token);
  }
  line->phase = token == 0 ? yyLINE_LAST : yyLINE_ALIGNING;
  line->column = column;
  line->brackets = 0;
  line->modes = driver->modesAtStart;
  self->cursor = self->start;
  if (phase != yyLINE_BEGUN) return yyAlign(self);

  /* The next line has been found already, and need not be looked for again. */
  driver->ahead = self->cursor;
  driver->aheadState = yyPack(self, line);
  line->phase = yyLINE_EMPTY;
  line->modes = modes;
  driver->aheadFrom = self->start = self->cursor = from;
  driver->aheadFromState = yyPack(self, line);
  return yyNEWLINE;
}

/* Moves on to the next token and returns it, or 0 at the end of the text. */
static inline int yyScan(yyScanner *self) {
  yyDriver *driver;
  yyLine before;
  int token, column;
  if (!yyCanDrive(self)) return yyAccept(self, self->start = self->end, 0);
  driver = self->driver;
  if (self->cursor == driver->aheadFrom && self->state == driver->aheadFromState) {
    self->cursor = driver->ahead;
    self->state = driver->aheadState;
  }
  if (self->state != driver->unpacked) driver->line = yyUnpack(self, self->state);
  driver->unpacked = self->state;
  before = driver->line;
  if (before.phase >= yyLINE_ALIGNING) token = yyAlign(self);
  else {
    const yyByte *from = self->cursor;
    token = yyFindOnLine(self, &column);
    if (column >= 0 && (token == 0 || (before.brackets == 0 && before.phase != yyLINE_JOINED))) {
      token = yyStartLine(self, token, column, from);
    } else yyTake(self, token);
  }
  if (memcmp(&before, &driver->line, sizeof before) != 0) {
    driver->unpacked = self->state = yyPack(self, &driver->line);
  }
  return token;
}

/* The state after a repair has put a token where it was `state`. */
#define yyStateAfterInsertion yyStateAfterInsertion
yyOptional static int yyStateAfterInsertion(yyScanner *self, int state, int token) {
  yyLine line;
  if (!yyCanDrive(self)) return state;
  line = yyUnpack(self, state);
  if (token == yyINDENT) {
    line.levels = yyLevel(self, line.levels, yyColumnIn(&self->driver->pairs, line.levels) + 1, 0, 0);
    if (line.phase == yyLINE_EMPTY) line.phase = yyLINE_INDENTED;
  } else if (token == yyDEDENT) line.levels = yySilenced(self, line.levels);
  else if (token != yyNEWLINE) {
    line.modes = yyModesAfterInsertion(self, line.modes, token);
    if ((line.brackets += yyBracketing(token)) < 0) line.brackets = 0;
  } else if (line.phase < yyLINE_ALIGNING) line.phase = yyLINE_EMPTY;
  return yyPack(self, &line);
}

/* The same for a token in place of another. It stands on that one's line, and not before the gap. */
#define yyStateAfterReplacement yyStateAfterReplacement
yyOptional static int yyStateAfterReplacement(yyScanner *self, int state, int token) {
  yyLine line;
  state = yyStateAfterInsertion(self, state, token);
  if (token == yyINDENT || token == yyDEDENT || token == yyNEWLINE || !yyCanDrive(self)) return state;
  line = yyUnpack(self, state);
  line.phase = yyLINE_BEGUN;
  return yyPack(self, &line);
}

/* The state after a repair has dropped a token that led from `before` to `after`. */
#define yyStateAfterDeletion yyStateAfterDeletion
yyOptional static int yyStateAfterDeletion(yyScanner *self, int before, int after, int token) {
  yyLine earlier, line;
  if (!yyCanDrive(self)) return after;
  earlier = yyUnpack(self, before);
  line = yyUnpack(self, after);
  if (token == yyINDENT) line.levels = yySilenced(self, line.levels);
  else if (token == yyNEWLINE) {
    line.phase = yyLINE_JOINED;
    line.brackets = earlier.brackets;
  } else if (token == yyDEDENT) {
    if (line.phase == yyLINE_LAST) return after;
    /* The line stays in the block, which the next line may close. */
    line.levels = earlier.levels;
    line.phase = yyLINE_EMPTY;
  } else if (token != yyFAULT) {
    int wasBegun = earlier.phase == yyLINE_BEGUN || earlier.phase == yyLINE_JOINED;
    if (yySwitchFor(token, -1)) line.modes = earlier.modes;
    line.brackets = earlier.brackets;
    line.phase = wasBegun ? yyLINE_BEGUN : yyLINE_EMPTY;
  }
  return yyPack(self, &line);
}

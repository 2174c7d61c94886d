/* A stack of modes is the pair (the stack below it plus 1, its depth and its mode). */
enum { yyMODE_BITS = 12 };

static inline int yyModeOf(const yyScanner *self, int modes) {
  return yySecond(&self->driver->pairs, modes) & ((1 << yyMODE_BITS) - 1);
}

/* The stack after the commands of an action, or -1 if it is too deep.
   %goto is twice the number of its mode, and %push is that plus 1. */
static int yyObey(yyScanner *self, int action, int modes) {
  const yyEffect *effect = yyEffects + yyActions[action].effect;
  yyPairs *pairs = &self->driver->pairs;
  int at;
  for (at = 0; at < effect->count; at++) {
    int command = yyCommands[effect->commands + at], pushes = command % 2;
    int below = yyFirst(pairs, modes), depth = (yySecond(pairs, modes) >> yyMODE_BITS) + pushes;
    if (command == yyPOP) modes = below ? below - 1 : modes;
    else if (depth > yyDEEPEST_MODES) return -1;
    else modes = yyPair(self, pairs, pushes ? modes + 1 : below, depth << yyMODE_BITS | command / 2);
  }
  return modes;
}

/* An action that makes the token and changes the mode, or 0. A negative mode stands for any. */
static int yySwitchFor(int token, int mode) {
  int at;
  for (at = 0; yySwitches[at] >= 0; at++) {
    int own = yySwitches[at++];
    if ((mode < 0 || own == mode) && yyActions[yySwitches[at]].meaning == token) return yySwitches[at];
  }
  return 0;
}

static int yyModesAfterInsertion(yyScanner *self, int modes, int token) {
  int changed = yyObey(self, yySwitchFor(token, yyModeOf(self, modes)), modes);
  return changed < 0 ? modes : changed;
}

static int yyFail(yyScanner *self, int kind, const yyByte *start, const yyByte *end) {
  self->start = start;
  if (kind % 2) self->driver->modes = 0;
  return yyFault(self, end, kind);
}

/* As yyMatch, with all patterns. Returns -1 past the limit on work. */
static inline int yyLongestMatch(yyScanner *self, int mode) {
  int action;
  self->driver->attempt = NULL;
  self->driver->hasRefused = 0;
  action = yyMatch(self, mode);
  return yyContest(self, mode, action);
}

yyRarely static int yyMatchAnything(yyScanner *self, int mode, const yyByte *from) {
  int action;
  self->cursor = from;
  self->driver->takesAll = 1;
  action = yyLongestMatch(self, mode);
  self->driver->takesAll = 0;
  return action;
}

yyRarely static int yyEmptyMatch(yyScanner *self) {
  int modes = self->driver->modes;
  int action = self->start < self->end ? yyModes[yyModeOf(self, modes)].otherwise : 0;
  self->cursor = self->start;
  return yyObey(self, action, modes) != modes ? action : 0;
}

yyRarely static int yyNoMatch(yyScanner *self, const yyByte *begun, const yyByte *opened) {
  const yyByte *start = self->start, *end = start;
  int mode = yyModeOf(self, self->driver->modes);
  if (begun && (start < self->end || !yyModes[mode].dropsUnfinished)) {
    self->driver->modes = self->driver->modesAtStart;
    return yyFail(self, start < self->end ? yyUNFINISHED_TOKEN : yyUNCLOSED_TOKEN, begun, start);
  }
  if (start == self->end) {
    return yyModes[mode].mustClose ? yyFail(self, yyUNCLOSED, opened, end) : yyAccept(self, end, 0);
  }
  do end += yyWidth(end, self->end);
  while (end < self->end && yyMatchAnything(self, mode, end) == 0 && self->start == end);
  return yyFail(self, yySTRAY, start, end);
}

/* Acts on matches until one is a token. */
static int yyActOnMatches(yyScanner *self) {
  yyDriver *driver = self->driver;
  /* Where %more began the token, and where a skip opened the mode. */
  const yyByte *begun = NULL, *opened = self->cursor;
  if (driver->hasAnswers) memset(driver->answers, 0, sizeof driver->answers);
  driver->hasAnswers = 0;
  for (;;) {
    const yyByte *after = self->cursor;
    const yyEffect *effect;
    int modes = driver->modes, mode = yyModeOf(self, modes), meaning;
    int action = yyLongestMatch(self, mode);
    /* A token that the parser refuses is better than none, as the error can name it. */
    if (action == 0 && driver->hasRefused) action = yyMatchAnything(self, mode, self->start);
    if (self->lacksMemory) return yyAccept(self, self->start = self->end, 0);
    if (!begun || self->start != after) {
      begun = NULL;
      driver->modesAtStart = modes;
    }
    if (action < 0) return yyFail(self, yyMATCH_TOO_COSTLY, self->start, self->end);
    if (action == 0 && (action = yyEmptyMatch(self)) == 0) return yyNoMatch(self, begun, opened);
    meaning = yyActions[action].meaning;
    effect = yyEffects + yyActions[action].effect;
    if (effect->count) {
      driver->modes = yyObey(self, action, modes);
      if (driver->modes < 0) return yyFail(self, yyTOO_MANY_MODES, self->start, self->end);
      if (!yyModes[mode].mustClose) opened = self->start;
    }
    if (begun) self->start = begun;
    if (meaning > 0) return meaning;

    begun = meaning == yyMORE ? self->start : NULL;
    if (meaning == yyJOIN) yyJoin(self);
    if (effect->closer) {
      self->cursor = yyCommentEnd(self->cursor, self->end, effect->closer, effect->opener);
      if (!self->cursor) return yyFail(self, yyUNCLOSED, self->start, self->end);
    }
    yyKeep(self, action);
  }
}

/* Finds the next token that has text, by `cursor` and the driver's `modes`. */
static inline int yyFindToken(yyScanner *self) {
  const yyByte *from = self->cursor;
  int token = yyActOnMatches(self);
  yySettleTrivia(self, from);
  return token;
}

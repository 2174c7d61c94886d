/* Runs a program. It follows all ways at once, in JavaScript's order, and a match drops the later
   ones that have passed a lazy part. ANTLR's lexer works the same way.

   A way is two numbers: twice its instruction, plus 1 once it has passed a lazy part; and its
   stack. That is the place in `frames` of a frame with these members, or 0 if it is empty. */
enum {
  yyFRAME_BELOW,
  yyFRAME_NODE, /* the instruction that pushed it */
  yyFRAME_FROM, /* the text that it is about; for a call, TO is where it last returned */
  yyFRAME_TO,
  yyFRAME_CALLS, /* calls from one stack and one instruction share a frame */
  yyFRAME_SIBLING,
  yyFRAME_STEP, /* the ways that have had this stack in that step, as a chain in `visits` */
  yyFRAME_VISITS,
  yyFRAME_SIZE
};

typedef struct {
  yyScanner *scanner;
  const yyProgram *program;
  int number, step, end, hasDropped;
  int isParticular; /* the last step depended on more than its letter */
  long long work;
} yyAttempt;

static inline int *yyFrame(const yyAttempt *attempt, int stack) {
  return attempt->scanner->driver->frames.items + stack;
}

/* The instruction that pushed the top frame. */
static inline const int *yyPusher(const yyAttempt *attempt, int stack) {
  return attempt->program->code + 3 * yyFrame(attempt, stack)[yyFRAME_NODE];
}

/* The new stack, or -1 if memory has run out. */
static int yyPushFrame(yyAttempt *attempt, int below, int node, int from, int to) {
  yyList *frames = &attempt->scanner->driver->frames;
  int *frame = yyExtend(attempt->scanner, frames, yyFRAME_SIZE);
  if (!frame) return -1;
  memset(frame, 0, sizeof(int) * yyFRAME_SIZE);
  frame[yyFRAME_BELOW] = below;
  frame[yyFRAME_NODE] = node;
  frame[yyFRAME_FROM] = from;
  frame[yyFRAME_TO] = to;
  return frames->count - yyFRAME_SIZE;
}

static int yyLetterAt(const yyAttempt *attempt, int at) {
  const yyProgram *program = attempt->program;
  const yyByte *p = attempt->scanner->first + at, *end = attempt->scanner->end;
  if (p == end) return program->width - 1;
  return program->letters[yyBoundsUpTo(program->bounds, *p < 0x80 ? *p : yyDecode(p, end)) - 1];
}

/* The frame for one end of a group of the current part, or 0. */
static int yyFindGroup(const yyAttempt *attempt, int stack, int operation, int group) {
  for (; stack && *yyPusher(attempt, stack) != yyOP_CALL; stack = yyFrame(attempt, stack)[yyFRAME_BELOW]) {
    if (*yyPusher(attempt, stack) == operation && yyPusher(attempt, stack)[1] == group) return stack;
  }
  return 0;
}

/* How the call at `node` is known among those that never return. */
static inline int yyCallee(const yyAttempt *attempt, int node) {
  return attempt->program->code[3 * node + 1] * yyRIVALS + attempt->number;
}

static int yyCall(yyAttempt *attempt, int stack, int node, int at) {
  yyDriver *driver = attempt->scanner->driver;
  int frame = yyFrame(attempt, stack)[yyFRAME_CALLS];
  if (yyFindPair(&driver->unclosed, yyCallee(attempt, node), at)) return -1;
  while (frame && yyFrame(attempt, frame)[yyFRAME_NODE] != node) frame = yyFrame(attempt, frame)[yyFRAME_SIBLING];
  if (!frame) {
    if ((frame = yyPushFrame(attempt, stack, node, 0, -1)) < 0) return -1;
    yyFrame(attempt, frame)[yyFRAME_SIBLING] = yyFrame(attempt, stack)[yyFRAME_CALLS];
    yyFrame(attempt, stack)[yyFRAME_CALLS] = frame;
  }
  yyPushTwo(attempt->scanner, &driver->calls, frame, at);
  return frame;
}

/* The whole text is compared at once. Then a frame holds the way until the others are past it. */
static int yyAgain(yyAttempt *attempt, int stack, int node, int at, int letter) {
  const yyByte *text = attempt->scanner->first;
  const int *instruction = attempt->program->code + 3 * node, *frame = yyFrame(attempt, stack);
  int isWaiting = frame[yyFRAME_NODE] == node, isExact = *instruction == yyOP_AGAIN, from, to;
  const int *group = yyFrame(attempt, isWaiting ? 0 : yyFindGroup(attempt, stack, yyOP_CLOSE, instruction[1]));
  from = group[yyFRAME_FROM];
  to = group[yyFRAME_TO];
  if (from < to && isExact && yyLetterAt(attempt, from) != letter) return -1;
  attempt->isParticular = 1;
  if (from == to) return isWaiting && at >= frame[yyFRAME_TO] ? frame[yyFRAME_BELOW] : stack;
  if (attempt->scanner->end - text - at < to - from) return -1;
  for (; from < to; from++, at++, attempt->work++) {
    int lower = text[at] | 32;
    if (text[from] == text[at]) continue;
    if (isExact || (text[from] | 32) != lower || lower < 'a' || lower > 'z') return -1;
  }
  return yyPushFrame(attempt, stack, node, at, at);
}

/* Whether this step sees the way for the first time. */
static inline int yyVisit(yyAttempt *attempt, int way, int stack) {
  yyDriver *driver = attempt->scanner->driver;
  int *frame = yyFrame(attempt, stack), *seen = driver->stamps.items + attempt->program->width + way, visit;
  if (frame[yyFRAME_STEP] != attempt->step) frame[yyFRAME_VISITS] = 0;
  if (*seen == attempt->step) {
    for (visit = frame[yyFRAME_VISITS]; visit; visit = driver->visits.items[visit - 1]) {
      if (driver->visits.items[visit - 2] == way) return 0;
    }
  }
  frame[yyFRAME_STEP] = *seen = attempt->step;
  yyPushTwo(attempt->scanner, &driver->visits, way, frame[yyFRAME_VISITS]);
  frame[yyFRAME_VISITS] = driver->visits.count;
  return 1;
}

/* Makes `onward` the ways after the character at `at`. */
static void yyAdvanceWays(yyAttempt *attempt, int at, int letter) {
  yyScanner *self = attempt->scanner;
  const yyProgram *program = attempt->program;
  yyList *ways = &self->driver->ways, *pending = &self->driver->pending;
  int hasMatched = 0, index;
  attempt->step++;
  attempt->isParticular = pending->count = self->driver->onward.count = self->driver->visits.count = 0;
  for (index = ways->count; index > 0; index -= 2) {
    yyPushTwo(self, pending, ways->items[index - 2], ways->items[index - 1]);
  }
  while (pending->count > 0 && !self->lacksMemory) {
    int stack = pending->items[--pending->count], way = pending->items[--pending->count];
    int lazy = way % 2, node = way / 2, operation = program->code[3 * node];
    int operand = program->code[3 * node + 1], next = program->code[3 * node + 2];
    int takesCharacter = operation == yyOP_READ;
    attempt->work++;
    attempt->hasDropped |= hasMatched && lazy;
    if ((hasMatched && lazy) || !yyVisit(attempt, way, stack)) continue;
    attempt->isParticular |= operation >= yyOP_MATCH && operation != yyOP_AGAIN;
    if (operation <= yyOP_PEEK) {
      if (!program->passes[operand * program->width + letter]) continue;
    } else if (operation == yyOP_FORK) {
      yyPushTwo(self, pending, 2 * next + lazy, stack);
      next = operand;
    } else if (operation == yyOP_LAZY) lazy = 1;
    else if (operation == yyOP_MATCH) {
      hasMatched = 1;
      attempt->end = at;
      continue;
    } else if (operation == yyOP_CALL) {
      stack = yyCall(attempt, stack, node, at);
      next = operand;
    } else if (operation == yyOP_RETURN) {
      while (*yyPusher(attempt, stack) != yyOP_CALL) stack = yyFrame(attempt, stack)[yyFRAME_BELOW];
      yyFrame(attempt, stack)[yyFRAME_TO] = at;
      next = yyPusher(attempt, stack)[2];
      stack = yyFrame(attempt, stack)[yyFRAME_BELOW];
    } else if (operation == yyOP_OPEN) stack = yyPushFrame(attempt, stack, node, at, at);
    else if (operation == yyOP_CLOSE) {
      int from = yyFrame(attempt, yyFindGroup(attempt, stack, yyOP_OPEN, operand))[yyFRAME_FROM];
      stack = yyPushFrame(attempt, stack, node, from, at);
    } else if (operation <= yyOP_AGAIN_IN_ANY_CASE) {
      stack = yyAgain(attempt, stack, node, at, letter);
      takesCharacter = stack > 0 && yyFrame(attempt, stack)[yyFRAME_NODE] == node;
      if (takesCharacter) next = node;
    } else if (operation == yyOP_LINE_START) {
      if (!yyStartsLine(self, self->first + at)) continue;
    } else {
      int stands = yyPhraseEnd(self->first + at, self->end, program->lookaheads[operand]) != NULL;
      if (stands != (operation == yyOP_AHEAD)) continue;
    }
    if (stack >= 0) yyPushTwo(self, takesCharacter ? &self->driver->onward : pending, 2 * next + lazy, stack);
  }
}

static int yyWith(yyAttempt *attempt, int situation, int value) {
  attempt->work++;
  return yyPair(attempt->scanner, &attempt->scanner->driver->pairs, situation, value + 1);
}

/* A number for all that the ways' future depends on but the place; 0 if any is within a call. */
static int yySituation(yyAttempt *attempt) {
  const yyList *ways = &attempt->scanner->driver->ways;
  int situation = yyWith(attempt, attempt->number, -4), index, stack, at;
  for (index = 0; index < ways->count; index += 2) {
    int top = ways->items[index + 1];
    situation = yyWith(attempt, situation, ways->items[index]);
    for (stack = top; stack; stack = yyFrame(attempt, stack)[yyFRAME_BELOW]) {
      const int *frame = yyFrame(attempt, stack), *pusher = yyPusher(attempt, stack);
      int from = frame[yyFRAME_FROM], to = frame[yyFRAME_TO];
      if (*pusher == yyOP_CALL) return 0;
      /* Where a closed group stands makes no difference, only what it holds. */
      if (*pusher == yyOP_OPEN && yyFindGroup(attempt, top, yyOP_CLOSE, pusher[1])) continue;
      situation = yyWith(attempt, situation, frame[yyFRAME_NODE]);
      situation = yyWith(attempt, situation, *pusher == yyOP_CLOSE ? to - from : to);
      for (at = from; at < to; at++) situation = yyWith(attempt, situation, attempt->scanner->first[at]);
    }
    situation = yyWith(attempt, situation, -3);
  }
  return situation;
}

static void yyRememberFailure(yyAttempt *attempt) {
  yyDriver *driver = attempt->scanner->driver;
  int index;
  driver->rivals[attempt->number].hasFailed = 1;
  yyFailBeyond(attempt->scanner, attempt->end);
  for (index = 0; index < driver->calls.count && !attempt->hasDropped; index += 2) {
    const int *frame = yyFrame(attempt, driver->calls.items[index]);
    int at = driver->calls.items[index + 1];
    if (frame[yyFRAME_TO] >= at) continue;
    yyPair(attempt->scanner, &driver->unclosed, yyCallee(attempt, frame[yyFRAME_NODE]), at);
  }
}

/* The steps that may still be taken, beyond the allowance for each match. */
static long long yyBudget(const yyScanner *self) {
  long long all = yyMOST_STEPS + (long long)yyMOST_STEPS_PER_BYTE * (self->end - self->first);
  return all > self->driver->spent ? all - self->driver->spent : 0;
}

static int yyRunProgram(yyAttempt *attempt, int start) {
  yyScanner *self = attempt->scanner;
  yyDriver *driver = self->driver;
  int length = (int)(self->end - self->first), lastEnd = driver->rivals[attempt->number].lastEnd;
  int stamps = attempt->program->width + 2 * attempt->program->size, situation = -1, since, at;
  long long allowed = yyBudget(self) + yyFREE_STEPS;
  driver->frames.count = driver->calls.count = driver->ways.count = driver->stamps.count = driver->trail.count = 0;
  /* By letter: since when it leaves the ways unchanged. Then by way: the step that last saw it. */
  if (!yyExtend(self, &driver->stamps, stamps) || yyPushFrame(attempt, 0, -1, 0, 0) < 0) return 0;
  memset(driver->stamps.items, 0, sizeof(int) * (size_t)stamps);
  yyPushTwo(self, &driver->ways, 2 * attempt->program->entry, 0);
  since = ++attempt->step;
  for (at = start; at <= lastEnd && driver->ways.count > 0 && !self->lacksMemory;) {
    int letter = yyLetterAt(attempt, at);
    if (driver->rivals[attempt->number].hasFailed && at % yyCHECKPOINT < 4 && at > start) {
      if (situation < 0) situation = yySituation(attempt);
      if (situation > 0 && !yyPass(self, situation, at)) break;
    }
    if (++attempt->work > allowed + (long long)yyFREE_STEPS_PER_BYTE * (at - start)) return -1;
    if (driver->stamps.items[letter] != since) {
      yyList ways = driver->ways;
      yyAdvanceWays(attempt, at, letter);
      if (ways.count != driver->onward.count ||
          memcmp(ways.items, driver->onward.items, sizeof(int) * (size_t)ways.count) != 0) {
        driver->ways = driver->onward;
        driver->onward = ways;
        since = attempt->step;
        situation = -1;
      } else if (!attempt->isParticular) driver->stamps.items[letter] = since;
    }
    at += at == length || self->first[at] < 0x80 ? 1 : yyWidth(self->first + at, self->end);
  }
  if (self->lacksMemory) return 0;
  if (at - attempt->end >= yyCHECKPOINT) yyRememberFailure(attempt);
  return attempt->end > start ? attempt->end : 0;
}

/* Where the match of a program from `start` ends; 0 if there is none, and -1 past the limit on work. */
static int yyMatchProgram(yyScanner *self, int number, int start) {
  yyDriver *driver = self->driver;
  yyAttempt attempt;
  int *lastEnd = &driver->rivals[number].lastEnd, *result;
  int known = yyFindPair(&driver->charged, number + 1, start), end;
  if (known) return driver->results.items[known - 1];
  if (*lastEnd == 0) {
    const yyByte *p = self->end;
    while (p > self->first && !yyPhraseEnd(p, self->end, yyPrograms[number].closing)) p--;
    /* A closing is at most four characters. */
    *lastEnd = (int)((self->end - p > 16 ? p + 16 : self->end) - self->first);
  }
  if (start >= *lastEnd) return 0;
  memset(&attempt, 0, sizeof attempt);
  attempt.scanner = self;
  attempt.program = yyPrograms + number;
  attempt.number = number;
  attempt.end = start;
  end = yyRunProgram(&attempt, start);
  attempt.work -= yyFREE_STEPS + (long long)yyFREE_STEPS_PER_BYTE * (end > start ? end - start : 0);
  if (attempt.work > 0 && (result = yyExtend(self, &driver->results, 1)) != NULL) {
    /* What is charged to the budget is kept, so that scanning again gives the same. */
    if (attempt.work > yyBudget(self)) end = -1;
    driver->spent += attempt.work;
    *result = end;
    yyPair(self, &driver->charged, number + 1, start);
  }
  return end;
}

/* Lets the programs compete with the automaton's match. Returns -1 past the limit on work. */
static int yyContest(yyScanner *self, int mode, int action) {
  const yyByte *start = self->start;
  signed char *mayStart;
  int number;
  if (start == self->end) return action;
  mayStart = self->driver->starts + *start;
  if (*mayStart < 0) return action;
  *mayStart = *start < 0x80 ? -1 : 1;
  for (number = 0; number < yyRIVALS; number++) {
    if (*yyPrograms[number].opening < 0 || yyIsAmong(yyPrograms[number].opening, *start)) *mayStart = 1;
  }
  for (number = 0; number < yyRIVALS && !self->lacksMemory; number++) {
    const yyProgram *program = yyPrograms + number;
    const yyByte *end;
    int offset;
    if (program->mode != mode || !yyPhraseEnd(start, self->end, program->opening)) continue;
    if (program->contextual >= 0 && !yyMayTake(self, program->contextual)) continue;
    offset = yyMatchProgram(self, number, (int)(start - self->first));
    if (offset < 0) return -1;
    end = self->first + offset;
    if (offset == 0 || (action && (end < self->cursor || (end == self->cursor && action < program->action)))) continue;
    action = program->action;
    self->cursor = end;
  }
  return action;
}

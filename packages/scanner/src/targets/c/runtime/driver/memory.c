/* What a match can mean, other than a token; the command %pop; and further kinds of fault. */
enum { yySKIP = -1, yyMORE = -2, yyJOIN = -3, yyPOP = -1 };
enum {
  yyUNFINISHED_TOKEN = 2,
  yyUNCLOSED_TOKEN = 3,
  yyBAD_INDENTATION = 4,
  yyTOO_MANY_MODES = 5,
  yyMATCH_TOO_COSTLY = 7
};

/* `effect` is a place in yyEffects, and `commands` one in yyCommands. */
typedef struct {
  int meaning, effect;
} yyAction;
typedef struct {
  int commands, count;
  const int *closer, *opener;
} yyEffect;
/* `otherwise` is the action that takes no text and applies where nothing matches, or 0. */
typedef struct {
  int otherwise, mustClose, dropsUnfinished;
} yyMode;

/* The parts of the state of a scanner with indentation. */
typedef struct {
  int phase, modes, levels, brackets, column;
} yyLine;

/* Places in it are offsets from the scanner's `first`. */
typedef struct yyDriver {
  yyPairs pairs;
  int modes, modesAtStart; /* the stack of modes as it is now, and as it was at `start` */

  /* By contextual token: what the parser has said of it for this token; 1 for yes and -1 for no. */
  signed char answers[yyCONTEXTUAL_COUNT + 1];
  int hasAnswers, hasRefused, takesAll;

  /* The situations and places from which no match can be reached, and those that the attempt
     which started at `attempt` has passed. */
  yyPairs failures;
  yyList trail;
  const yyByte *attempt;

  /* For skipped text that has a name. */
  yyList trivia, fresh;

  /* For indentation. */
  yyLine line;
  int unpacked, joinedColumn, aheadFromState, aheadState;
  const yyByte *searchFrom, *aheadFrom, *ahead;

  /* For the patterns that are no part of the automaton. */
  struct {
    int lastEnd; /* no match ends after this; 0 until it is needed */
    int hasFailed;
  } rivals[yyRIVALS + 1];
  signed char starts[256];
  long long spent;
  yyPairs unclosed, charged;
  yyList results, frames, visits, calls, stamps, ways, onward, pending;
} yyDriver;

yyRarely static int yyOpenDriver(yyScanner *self) {
  self->driver = (yyDriver *)ELLKIT_MALLOC(sizeof(yyDriver));
  if (!self->driver) return !(self->lacksMemory = 1);
  memset(self->driver, 0, sizeof(yyDriver));
  self->reach = self->first;
  return 1;
}

/* Once memory has run out, the text is taken to be at its end. */
static inline int yyCanDrive(yyScanner *self) {
  return !self->lacksMemory && (self->driver || yyOpenDriver(self));
}

static void yyCloseDriver(yyScanner *self) {
  yyDriver *driver = self->driver;
  if (!driver) return;
  yyFreePairs(&driver->pairs);
  yyFreePairs(&driver->failures);
  yyFreePairs(&driver->unclosed);
  yyFreePairs(&driver->charged);
  yyFreeList(&driver->trail);
  yyFreeList(&driver->trivia);
  yyFreeList(&driver->fresh);
  yyFreeList(&driver->results);
  yyFreeList(&driver->frames);
  yyFreeList(&driver->visits);
  yyFreeList(&driver->calls);
  yyFreeList(&driver->stamps);
  yyFreeList(&driver->ways);
  yyFreeList(&driver->onward);
  yyFreeList(&driver->pending);
  ELLKIT_FREE(driver);
  self->driver = NULL;
}

#ifndef yyAdmits
#define yyAdmits(self, token) ((void)(token), 1)
#endif

/* Whether a contextual token competes here. `which` is its place in yyContextualTokens. */
yyOptional static int yyMayTake(yyScanner *self, int which) {
  yyDriver *driver = self->driver;
  if (driver->takesAll) return 1;
  if (!driver->answers[which]) {
    driver->answers[which] = (signed char)(yyAdmits(self, yyContextualTokens[which]) ? 1 : -1);
    driver->hasAnswers = 1;
  }
  driver->hasRefused |= driver->answers[which] < 0;
  return driver->answers[which] > 0;
}

/* Whether going on from here is worth a try. */
static int yyPass(yyScanner *self, int situation, int at) {
  if (yyFindPair(&self->driver->failures, situation, at)) return 0;
  yyPushTwo(self, &self->driver->trail, situation, at);
  return 1;
}

/* Notes that the current attempt matched nothing beyond `end`. */
static void yyFailBeyond(yyScanner *self, int end) {
  const yyList *trail = &self->driver->trail;
  int at;
  for (at = 0; at < trail->count; at += 2) {
    if (trail->items[at + 1] <= end) continue;
    yyPair(self, &self->driver->failures, trail->items[at], trail->items[at + 1]);
  }
}

/* After one long attempt has failed, others leave a trail, and stop where one got nowhere. */
yyOptional static int yyMayRead(yyScanner *self, int state, const yyByte *p) {
  yyDriver *driver = self->driver;
  int at = (int)(p - self->first), situation;
  const int *condition;
  if (p == self->end) return 0;
  if (self->start > self->reach) self->freeEnd = self->end;
  /* Four places in a row, as a character may take four bytes. */
  if (at % yyCHECKPOINT > 3) return 1;
  if (driver->attempt != self->start) driver->trail.count = 0;
  driver->attempt = self->start;
  situation = yyPair(self, &driver->pairs, state, -1);
  for (condition = yyConditions + yyConditionsOf[state]; *condition >= 0; condition++) {
    situation = yyPair(self, &driver->pairs, situation, yyMayTake(self, *condition));
  }
  return yyPass(self, situation, at);
}

/* Notes that the current attempt got to `reached`, and matched nothing beyond `end`. */
yyOptional static void yyRetreat(yyScanner *self, const yyByte *reached, const yyByte *end) {
  if (reached - end < yyCHECKPOINT) return;
  if (self->driver->attempt == self->start) yyFailBeyond(self, (int)(end - self->first));
  if (reached > self->reach) self->reach = reached;
  self->freeEnd = self->first;
}

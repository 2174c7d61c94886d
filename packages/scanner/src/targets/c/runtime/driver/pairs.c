/* A list that grows. All zeros is an empty one. */
typedef struct {
  int *items;
  int count, room;
} yyList;

yyRarely static int yyGrow(yyScanner *self, yyList *list, int more) {
  void *larger = NULL;
  int room = 0;
  if (list->count < (1 << 28) - more) {
    size_t size = sizeof(int) * (size_t)(room = 2 * (list->count + more));
    larger = list->items ? ELLKIT_REALLOC(list->items, size) : ELLKIT_MALLOC(size);
  }
  if (!larger) return !(self->lacksMemory = 1);
  list->items = (int *)larger;
  list->room = room;
  return 1;
}

/* Makes the list longer, and returns the new part; NULL if memory has run out. */
static inline int *yyExtend(yyScanner *self, yyList *list, int more) {
  if (list->count + more > list->room && !yyGrow(self, list, more)) return NULL;
  list->count += more;
  return list->items + list->count - more;
}

static inline void yyPushTwo(yyScanner *self, yyList *list, int first, int second) {
  int *place = yyExtend(self, list, 2);
  if (!place) return;
  place[0] = first;
  place[1] = second;
}

static void yyFreeList(yyList *list) {
  if (list->items) ELLKIT_FREE(list->items);
}

/* Gives each pair of integers a number, the same every time. Pairs of such numbers make lists and
   records that never change, and that one integer stands for. The pair (0, 0) has the number 0. */
typedef struct {
  yyList members; /* from the number 1 on */
  yyList slots;   /* a hash table of the numbers, never more than half full */
} yyPairs;

static inline int yyFirst(const yyPairs *pairs, int number) {
  return number ? pairs->members.items[2 * number - 2] : 0;
}

static inline int yySecond(const yyPairs *pairs, int number) {
  return number ? pairs->members.items[2 * number - 1] : 0;
}

static int *yySlotOf(const yyPairs *pairs, int first, int second) {
  unsigned long hash = ((unsigned long)first * 0x85EBCA6BUL ^ (unsigned long)second) * 0x9E3779B1UL;
  for (hash ^= (hash & 0xFFFFFFFFUL) >> 15;; hash++) {
    int *slot = pairs->slots.items + (hash & (unsigned long)(pairs->slots.count - 1));
    if (!*slot || (yyFirst(pairs, *slot) == first && yySecond(pairs, *slot) == second)) return slot;
  }
}

/* The number of a pair, or 0 if it has none yet. */
static inline int yyFindPair(const yyPairs *pairs, int first, int second) {
  return pairs->slots.count ? *yySlotOf(pairs, first, second) : 0;
}

/* The number of a pair, or 0 if memory has run out. */
static int yyPair(yyScanner *self, yyPairs *pairs, int first, int second) {
  yyList *slots = &pairs->slots;
  int number = yyFindPair(pairs, first, second), last = pairs->members.count / 2;
  if (number || (!first && !second)) return number;
  if (2 * last >= slots->count) {
    if (!yyExtend(self, slots, slots->count ? slots->count : 16)) return 0;
    memset(slots->items, 0, sizeof(int) * (size_t)slots->count);
    for (number = 1; number <= last; number++) {
      *yySlotOf(pairs, yyFirst(pairs, number), yySecond(pairs, number)) = number;
    }
  }
  yyPushTwo(self, &pairs->members, first, second);
  if (pairs->members.count / 2 == last) return 0;
  return *yySlotOf(pairs, first, second) = last + 1;
}

static void yyFreePairs(yyPairs *pairs) {
  yyFreeList(&pairs->members);
  yyFreeList(&pairs->slots);
}

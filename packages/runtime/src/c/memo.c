enum { yyUNKNOWN = -1 };

static inline yyMemoEntry *yyentryOf(const yyMemo *memo, int a, int b, int c)
{
  unsigned hash =
    (unsigned) a * 0x2c1b3c6du + (unsigned) b * 0x297a2d39u + (unsigned) c * 0x1b873593u;
  unsigned mask = (unsigned) memo->room - 1, slot;
  for (slot = (hash ^ hash >> 15) & mask;; slot = (slot + 1) & mask) {
    yyMemoEntry *entry = &memo->entries[slot];
    if (!entry->successor || (entry->a == a && entry->b == b && entry->c == c)) return entry;
  }
}

static inline int yyrecall(const yyMemo *memo, int a, int b, int c)
{
  return memo->room ? yyentryOf(memo, a, b, c)->successor - 1 : (int) yyUNKNOWN;
}

static int yygrowMemo(yyParser *yy, yyMemo *memo)
{
  yyMemo larger = *memo;
  int at;
  larger.room = memo->room ? 2 * memo->room : 64;
  larger.entries = (yyMemoEntry *) yyallocateZeros(yy, (size_t) larger.room, sizeof(yyMemoEntry));
  if (!larger.entries) return 0;
  for (at = 0; at < memo->room; at++) {
    const yyMemoEntry *entry = &memo->entries[at];
    if (entry->successor) *yyentryOf(&larger, entry->a, entry->b, entry->c) = *entry;
  }
  yyrelease(memo->entries);
  *memo = larger;
  return 1;
}

static void yystore(yyParser *yy, yyMemo *memo, int a, int b, int c, int value)
{
  yyMemoEntry *entry;
  if (2 * memo->count >= memo->room && !yygrowMemo(yy, memo)) return;
  entry = yyentryOf(memo, a, b, c);
  if (!entry->successor) memo->count++;
  entry->a = a;
  entry->b = b;
  entry->c = c;
  entry->successor = value + 1;
}

static void yyforget(yyMemo *memo)
{
  yyrelease(memo->entries);
  memo->entries = NULL;
  memo->count = memo->room = 0;
}

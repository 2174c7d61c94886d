/* Skipped text that has a name. `trivia` has the action, start and end of each piece, in order.
   Where text is scanned more than once, the latest scan counts. */
static void yyKeep(yyScanner *self, int action) {
  int *piece;
  if (!yyTriviaNames[action] || self->cursor == self->start) return;
  if ((piece = yyExtend(self, &self->driver->fresh, 3)) == NULL) return;
  piece[0] = action;
  piece[1] = (int)(self->start - self->first);
  piece[2] = (int)(self->cursor - self->first);
}

/* Makes what was kept since the last call all that there is between `from` and the cursor. */
static void yySettleTrivia(yyScanner *self, const yyByte *from) {
  yyList *all = &self->driver->trivia, *fresh = &self->driver->fresh;
  int start = (int)(from - self->first), end = (int)(self->cursor - self->first);
  int count = all->count, added = fresh->count, low = 0, first = count / 3, last;
  if (count == 0 || all->items[count - 1] <= start) low = first;
  while (low < first) {
    int middle = (low + first) / 2;
    if (all->items[3 * middle + 2] > start) first = middle;
    else low = middle + 1;
  }
  for (last = first *= 3; last < count && all->items[last + 1] < end;) last += 3;
  fresh->count = 0;
  if ((added == 0 && last == first) || !yyExtend(self, all, added)) return;
  if (first + added != last) {
    memmove(all->items + first + added, all->items + last, sizeof(int) * (size_t)(count - last));
  }
  if (added > 0) memcpy(all->items + first, fresh->items, sizeof(int) * (size_t)added);
  all->count = count + added - (last - first);
}

/* The name of a piece, or NULL past the last. Its offsets count from the scanner's `first`. */
yyOptional static const char *yyTriviaAt(const yyScanner *self, int index, size_t *start, size_t *end) {
  const int *piece;
  if (!self->driver || index < 0 || index >= self->driver->trivia.count / 3) return NULL;
  piece = self->driver->trivia.items + 3 * index;
  *start = (size_t)piece[1];
  *end = (size_t)piece[2];
  return yyTriviaNames[piece[0]];
}

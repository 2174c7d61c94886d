/* When memory runs out the parse stops, as at any other limit: the rest of the input is dropped and
   the open rules are completed, which needs no memory. */

#if yyUSER_SCANNER
#ifndef ELLKIT_MALLOC
#define ELLKIT_MALLOC(size) malloc(size)
#define ELLKIT_REALLOC(block, size) realloc(block, size)
#define ELLKIT_FREE(block) free(block)
#endif

#endif
static void *yyresize(yyParser *yy, void *block, size_t count, size_t size)
{
  void *resized = NULL;
  if (!yy->lacksMemory && count < 1u << 30 && count <= (size_t) -1 / size) {
    resized = block ? ELLKIT_REALLOC(block, count * size) : ELLKIT_MALLOC(count * size);
  }
  if (!resized) yy->lacksMemory = yy->isStopped = 1;
  return resized;
}

static void *yyallocateZeros(yyParser *yy, size_t count, size_t size)
{
  void *block = yyresize(yy, NULL, count, size);
  return block ? memset(block, 0, count * size) : NULL;
}

static void yyrelease(void *block)
{
  if (block) ELLKIT_FREE(block);
}

/* `items` is the address of an array's pointer, which can have any type. */
yyRARELY static int yygrow(yyParser *yy, void *items, int *room, size_t size)
{
  size_t count = *room ? 2 * (size_t) *room : 16;
  void *block;
  memcpy(&block, items, sizeof block);
  block = yyresize(yy, block, count, size);
  if (!block) return 0;
  memcpy(items, &block, sizeof block);
  *room = (int) count;
  return 1;
}

/* Adds an item to an array, and tells whether there was memory for it. */
#define yypush(yy, array, item) \
  ((array).count < (array).room || \
       yygrow(yy, &(array).items, &(array).room, sizeof *(array).items) \
     ? ((array).items[(array).count++] = (item), 1) \
     : 0)

#define yylast(array) ((array).items[(array).count - 1])

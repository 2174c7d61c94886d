/* Builds the syntax tree. A node spans its first to its last leaf. */

/* Returns the height to close down to. */
static inline int yyopenNode(yyParser *yy)
{
  yyOpenNode node = {yy->tree.nodes.count, 0};
  int height = yy->tree.open.count;
  (void) yypush(yy, yy->tree.open, node);
  return height;
}

/* Opens a node whose first child is the one closed last, for left recursion. */
static inline int yywrapNode(yyParser *yy)
{
  yyTree *tree = &yy->tree;
  int height = yyopenNode(yy);
  if (yy->lacksMemory) return height;
  yylast(tree->open).firstNode -= yylast(tree->nodes).size;
  if (tree->lastWasFilled) tree->open.items[tree->filled++].offset = yylast(tree->nodes).offset;
  return height;
}

static inline void yyleaf(yyParser *yy, int token)
{
  yyTree *tree = &yy->tree;
  yyLexeme lexeme = yycurrentLexeme(yy);
  yyNode leaf = {yynames[token], lexeme.start, lexeme.end, 1,
                 lexeme.isInserted ? yyINSERTED_NODE : yyTOKEN_NODE};
  while (tree->filled < tree->open.count) tree->open.items[tree->filled++].offset = lexeme.start;
  tree->lastEnd = lexeme.end;
#if yyCHARACTERS
  /* The neighbouring characters of a rule are one leaf. */
  leaf.name = "characters";
  if (!yy->lacksMemory && leaf.kind == yyTOKEN_NODE &&
      tree->nodes.count > yylast(tree->open).firstNode) {
    yyNode *run = &yylast(tree->nodes);
    if (run->kind == yyTOKEN_NODE && run->end == leaf.offset) {
      run->end = leaf.end;
      return;
    }
  }
#endif
  (void) yypush(yy, tree->nodes, leaf);
}

/* Closes more than one node where a rule has run its own last call as a loop. */
static inline void yycloseNode(yyParser *yy, const char *rule, int height)
{
  yyTree *tree = &yy->tree;
  while (tree->open.count > height) {
    yyOpenNode top = tree->open.items[--tree->open.count];
    yyNode node = {rule, top.offset, tree->lastEnd, tree->nodes.count - top.firstNode + 1,
                   yyRULE_NODE};
    tree->lastWasFilled = tree->open.count < tree->filled;
    if (tree->lastWasFilled) tree->filled = tree->open.count;
    else node.offset = node.end = yyoffset(yy, yy->scanner.start);
    (void) yypush(yy, tree->nodes, node);
  }
}

/* Copies the nodes into preorder. A node's place there is where its subtree starts in postorder,
   plus the number of its ancestors. */
static void yypublishTree(yyParser *yy)
{
  int at = yy->tree.nodes.count, parent = -1, depth = 0;
  yy->nodes = (yyPublicNode *) yyresize(yy, NULL, (size_t) at, sizeof *yy->nodes);
  while (yy->nodes && at-- > 0) {
    const yyNode *node = &yy->tree.nodes.items[at];
    yyPublicNode *copy;
    for (; parent >= 0 && at < parent - (depth - 1); depth--)
      parent = yy->nodes[parent].public_parent;
    copy = &yy->nodes[at - node->size + 1 + depth++];
    copy->public_name = node->name;
    copy->public_offset = (size_t) node->offset;
    copy->public_end = (size_t) node->end;
    copy->public_size = node->size;
    copy->public_parent = parent;
    copy->public_kind = node->kind;
    parent = (int) (copy - yy->nodes);
  }
}

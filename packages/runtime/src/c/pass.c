/* The start and the end of a pass over the input. */

/* Frees all that a pass has allocated, but for what the simulation has learnt. */
static void yyclosePass(yyParser *yy)
{
  yycloseCursor(yy);
#if yySEARCHES
  yycloseTrail(yy);
#endif
#if yyLOGS
  yycloseLog(yy);
#endif
#if yyTREE
  yyrelease(yy->tree.nodes.items);
  yyrelease(yy->tree.open.items);
  memset(&yy->tree, 0, sizeof yy->tree);
#endif
}

/* Scans the first token, for the rule that starts at `entry`. */
static void yybeginPass(yyParser *yy, int entry)
{
  yyopenCursor(yy);
  yy->isStopped = yy->lacksMemory;
  yy->rejectedAt = -1;
  yy->sites[0] = yyEND_PLACE;
#if yySEARCHES
  yy->entry = entry;
#else
  yy->restart.end = -1;
#endif
#if yyPREDICTS
  yy->predictor.budget = yyBASE_WORK;
  yy->predictor.hasRun = 0;
#endif
#if yyCONTEXTUAL
  yy->place = entry;
  yy->depth = 1;
#endif
#if yyMEASURES
  yy->firstWaiting = yyMAX_DEPTH + 2;
  yy->lastWaiting = 0;
#endif
#if yyKEEPS_TAKEN
  yy->taken = yycurrentLexeme(yy);
#endif
#if yyRESTARTS
  yy->isSecondPass = yy->needsSecondPass;
  yy->needsSecondPass = 0;
  if (yy->isSecondPass) yymend(yy, entry, 1);
  else yy->token = yyadvance(yy);
#else
  yy->token = yyadvance(yy);
#endif
}

/* Deals with what follows the start symbol, and tells whether a further pass is needed. */
static int yyendPass(yyParser *yy)
{
  if (yy->token != 0) yyrecover(yy, yyEND_PLACE, 0);
#if yyRESTARTS
  if (yy->needsSecondPass && !yy->lacksMemory) {
    yyclosePass(yy);
    yyRewindScanner(&yy->scanner);
    yy->scanner.cursor = yy->text + yy->origin.end;
    yy->scanner.state = yy->origin.state;
    return 1;
  }
  yy->needsSecondPass = 0;
#endif
  return 0;
}

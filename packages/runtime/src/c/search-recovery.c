/* Repairs under a running parser. An action cannot be undone, so the parser must not pass a
   decision with a token that fails later: where it cannot tell by itself, it asks here. */

/* Tells whether it has changed the input. */
static int yyrecover(yyParser *yy, int place, int depth)
{
  if (yybeginSimulation(yy) && yytakerOf(yy, yy->token, place, depth) >= 0) return 0;
  if (yy->isStopped) yydropRest(yy, 0);
  else yymend(yy, place, depth);
  return 1;
}

/* A decision has looked ahead, and found no way. Tells whether it should look again. */
static int yyrecoverAhead(yyParser *yy, int place, int depth)
{
  if (yy->isStopped) return 0;
  yymend(yy, place, depth);
  return 1;
}

/* Recovers at a loop or option, and tells whether to go on with it. */
static int yyresumes(yyParser *yy, int place, int depth)
{
  return yyrecover(yy, place, depth) && yyin(yy->token, yykindAt(place));
}

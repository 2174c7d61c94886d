/* Tells the scanner whether a contextual token can come next, for whoever is scanning. */
static int yyadmits(yyParser *yy, int token)
{
  if (yy->isGuessing) return yy->hasGuessed = 1;
#if yySEARCHES
  if (yy->reader.isActive) {
    yy->reader.wasAsked = 1;
    return yystep(yy, yy->reader.context, token) != yyDEAD;
  }
#endif
#if yyPREDICTS
  if (yy->predictor.state != yyDEAD) {
    int depth = yy->predictor.depth, edge = yyfollowEdges(yy, yy->predictor.state, token);
    yy->predictor.depth = depth;
    return edge != yyNO_WAY;
  }
#endif
  return yybeginSimulation(yy) && yytakerOf(yy, token, yy->place, yy->depth) >= 0;
}

/* Takes a token, after which the parser is at `place`. */
static inline void yynextAt(yyParser *yy, int place, int depth)
{
  yy->place = place;
  yy->depth = depth;
  yynext(yy);
}

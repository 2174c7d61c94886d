/* How the scanner calls back. Its state is the first member of the parser's. */
static int yyscanAside(yyParser *yy);
#define yyScanAgain(scanner) yyscanAside((yyParser *) (void *) (scanner))
#if yyCONTEXTUAL
static int yyadmits(yyParser *yy, int token);
#define yyAdmits(scanner, token) yyadmits((yyParser *) (void *) (scanner), token)
#endif

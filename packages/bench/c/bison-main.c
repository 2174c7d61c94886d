/* One translation unit, so that the compiler sees the scanner and the parser together. */
int yylex(void);
static void yyerror(const char *message) { (void)message; }

#include "parser.c"
#include "scanner.c"

int main(int argc, char **argv) {
  yyin = argc == 2 ? fopen(argv[1], "rb") : NULL;
  return yyin ? yyparse() : 2;
}

/* The scanner and main program for Bison's parser. ell generates its own. */
%option noyywrap noinput nounput yylineno

%{
#include "logic.tab.h"
%}

%%

"print"      return T_PRINT;
"true"       return T_TRUE;
"false"      return T_FALSE;
"not"        return T_NOT;
"and"        return T_AND;
"or"         return T_OR;
"->"         return T_MINUS_GT;
[(),;]       return yytext[0];
[[:space:]]+ ;
.            return YYUNDEF;

%%

void yyerror(const char *message)
{
  fprintf(stderr, "line %d: %s\n", yylineno, message);
}

int main(void)
{
  return yyparse();
}

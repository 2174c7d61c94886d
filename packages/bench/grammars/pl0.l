%option 8bit batch never-interactive noyywrap noinput nounput nodefault
%{
#include "parser.h"
%}
%%
[ \t\n\r]+            ;
begin                 return BEGIN_;
call                  return CALL;
const                 return CONST;
do                    return DO;
end                   return END;
if                    return IF;
odd                   return ODD;
procedure             return PROCEDURE;
then                  return THEN;
var                   return VAR;
while                 return WHILE;
[a-zA-Z][a-zA-Z0-9]*  return NAME;
[0-9]+                return NUMBER;
:=                    return BECOMES;
[<>]=?|#              return RELATION;
[-+*/(),;.=]          return yytext[0];
.                     return YYUNDEF;

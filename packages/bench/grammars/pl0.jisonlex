%{
  // Jison tries its patterns one by one, so keywords are looked up instead.
  yy.keywords ??= new Map([
    ['begin', 'BEGIN_'], ['call', 'CALL'], ['const', 'CONST'], ['do', 'DO'], ['end', 'END'],
    ['if', 'IF'], ['odd', 'ODD'], ['procedure', 'PROCEDURE'], ['then', 'THEN'], ['var', 'VAR'],
    ['while', 'WHILE'],
  ]);
%}
%%
[ \t\n\r]+            /* skipped */
[a-zA-Z][a-zA-Z0-9]*  return yy.keywords.get(yytext) ?? 'NAME';
[-+*/(),;.=]          return yytext;
[0-9]+                return 'NUMBER';
":="                  return 'BECOMES';
[<>][=]?|[#]          return 'RELATION';

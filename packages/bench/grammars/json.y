/* The rules that Bison and Jison share. Lists recur on the left, which keeps the stack flat. */
%token STRING NUMBER TRUE FALSE NIL
%start value
%%
value    : object | array | STRING | NUMBER | TRUE | FALSE | NIL ;
object   : '{' '}' | '{' members '}' ;
members  : STRING ':' value | members ',' STRING ':' value ;
array    : '[' ']' | '[' elements ']' ;
elements : value | elements ',' value ;

/* The rules that Bison and Jison share. Lists recur on the left, which keeps the stack flat. */
%token NAME NUMBER BECOMES RELATION
%token BEGIN_ CALL CONST DO END IF ODD PROCEDURE THEN VAR WHILE
%start program
%%
program     : block '.' ;
block       : constants variables procedures statement ;
constants   : | CONST definitions ';' ;
definitions : NAME '=' NUMBER | definitions ',' NAME '=' NUMBER ;
variables   : | VAR names ';' ;
names       : NAME | names ',' NAME ;
procedures  : | procedures PROCEDURE NAME ';' block ';' ;
statement   :
            | NAME BECOMES expression
            | CALL NAME
            | BEGIN_ statements END
            | IF condition THEN statement
            | WHILE condition DO statement ;
statements  : statement | statements ';' statement ;
condition   : ODD expression | expression '=' expression | expression RELATION expression ;
expression  : term | '+' term | '-' term | expression '+' term | expression '-' term ;
term        : factor | term '*' factor | term '/' factor ;
factor      : NAME | NUMBER | '(' expression ')' ;

// No alternative is tried twice, so no cache is needed. Named rules skip the bookkeeping of failures.
{{
  const keywords = new Set('begin call const do end if odd procedure then var while'.split(' '));
}}

program = _ block "." _

block
  = ("const" gap constant ("," _ constant)* ";" _)?
    ("var" gap name ("," _ name)* ";" _)?
    ("procedure" gap name ";" _ block ";" _)*
    statement

constant = name "=" _ number

// The action drops the arrays that Peggy would otherwise keep for every sequence.
statement
  = ( "if" gap condition "then" gap statement
    / "while" gap condition "do" gap statement
    / "begin" gap statement (";" _ statement)* "end" gap
    / "call" gap name
    / name ":=" _ expression
    )? { return null; }

condition = "odd" gap expression / expression ("<=" / ">=" / [=#<>]) _ expression
expression = ([+-] _)? term ([+-] _ term)*
term = factor ([*/] _ factor)*
factor = name / number / "(" _ expression ")" _

name "name" = word:$([a-zA-Z] [a-zA-Z0-9]*) !{ return keywords.has(word); } _
number "number" = $[0-9]+ _
gap = ![a-zA-Z0-9] _
_ "blanks" = $[ \t\n\r]*

// No alternative is tried twice, so no cache is needed. Named rules skip the bookkeeping of failures.
text = _ value

// The action drops the arrays that Peggy would otherwise keep for every sequence.
value = (string / number / object / array / "true" / "false" / "null") _ { return null; }

object = "{" _ (member ("," _ member)*)? "}"
member = string _ ":" _ value
array = "[" _ (value ("," _ value)*)? "]"

string "string" = $('"' ([^"\\\x00-\x1f]+ / "\\" (["\\/bfnrt] / "u" [0-9a-fA-F]|4|))* '"')
number "number" = $("-"? ("0" / [1-9] [0-9]*) ("." [0-9]+)? ([eE] [+-]? [0-9]+)?)
_ "blanks" = $[ \t\n\r]*

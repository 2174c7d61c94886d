// Each tree is the one that ANTLR 4.13.2 gives for the rule `s`; `null` means that it finds an error.
const g4 = String.raw;

export const CASES = [
  {
    name: 'the longest match wins, then the earlier rule, and first a literal of the parser',
    files: {
      'G.g4': g4`grammar G;
        s : ( k | i | a )* EOF ; k : 'if' ; i : ID ; a : AB ;
        ID : [a-z]+ ; AB : 'ab' | 'ab1' ; WS : ' '+ -> skip ;`,
    },
    trees: [['if iff ab ab1', '(s (k if) (i iff) (i ab) (a ab1))']],
  },
  {
    name: 'a literal means the lexer rule that is just that literal',
    files: {
      'G.g4': g4`grammar G;
        s : 'x' ID? EOF ;
        ID : [a-w]+ | 'x' ; X : 'x' ; WS : ' '+ -> skip ;`,
    },
    trees: [
      ['x', null],
      ['x a', null],
    ],
  },
  {
    name: 'sets, ranges, complements and escapes',
    files: {
      'G.g4': g4`grammar G;
        s : ( a | b | c )* EOF ; a : A ; b : B ; c : C ;
        A : [-a-c\]\\^] ( '0'..'3' | '\u00e9' | [\u{1F600}x-] )* ; B : '/' ~( '/' | [\r\n] )+ '/' ; C : '#' . ;`,
    },
    trees: [
      ['-3é😀^]x-\\', '(s (a -3é😀) (a ^) (a ]x-) (a \\))'],
      ['/a b/#\n', '(s (b /a b/) (c #\n))'],
      ['/a\n/', null],
    ],
  },
  {
    name: 'Unicode properties, also those that patterns lack',
    files: {
      'G.g4': g4`grammar G;
        s : ( u | g | n | h )* EOF ; u : U ; g : G ; n : N ; h : H ;
        U : [\p{uppercase_letter}] ; G : [\p{Greek}]+ ; N : [\p{General_Category=Nd}] ; H : [\p{Grapheme_Cluster_Break=LV}] ;`,
    },
    trees: [
      ['Aαβ٣가', '(s (u A) (g αβ) (n ٣) (h 가))'],
      ['각', null],
    ],
  },
  {
    name: 'Unicode blocks',
    files: {
      'G.g4': g4`grammar G;
        s : ( c | l )* EOF ; c : C ; l : L ;
        C : [\p{InCyrillic}]+ ; L : [\p{Block=Basic_Latin}]+ ;`,
    },
    trees: [
      ['abжз', '(s (l ab) (c жз))'],
      ['é', null],
    ],
  },
  {
    name: "literals that ell's notation cannot quote",
    files: {
      'G.g4': g4`grammar G;
        s : 'a' '\r\n' '\t' '\\n' '\'' '"\'' EOF ;`,
    },
    trees: [
      ["a\r\n\t\\n'\"'", "(s a \r\n \t \\n ' \"')"],
      ["a\n\t\\n'\"'", null],
    ],
  },
  {
    name: 'a recursive comment with a non-greedy loop',
    files: {
      'G.g4': g4`grammar G;
        s : ID* EOF ;
        C : '/*' ( C | . )*? '*/' -> skip ; ID : [a-z] ; WS : ' '+ -> skip ;`,
    },
    trees: [
      ['/* a /* b */x', '(s x)'],
      ['/* a /* b */x/* c */', '(s)'],
      ['/* a /* b */ c */ y', '(s y)'],
    ],
  },
  {
    name: 'the order of alternatives in a non-greedy loop',
    files: {
      'G.g4': g4`grammar G;
        s : ( S | T | ID )* EOF ;
        S : '"' ( '\\"' | . )*? '"' ; T : '<' ( . | '\\>' )*? '>' ; ID : [a-z>] ;`,
    },
    trees: [
      ['"a\\"b"', '(s "a\\"b")'],
      ['<a\\>b>', '(s <a\\> b >)'],
    ],
  },
  {
    name: 'EOF in a lexer rule',
    files: {
      'G.g4': g4`grammar G;
        s : ( l | w | z )* EOF ; l : L ; w : W ; z : Z ;
        L : '#' ~'\n'* ( '\n' | EOF ) ; W : [a-z]+ ; Z : [a-z]+ EOF ; WS : ' '+ -> skip ;`,
    },
    trees: [
      ['#a\n#b', '(s (l #a\n) (l #b))'],
      ['a b', '(s (w a) (z b))'],
    ],
  },
  {
    name: 'EOF as one way of a lexer rule wins a tie',
    files: {
      'G.g4': g4`grammar G;
        s : ( w | z )* EOF ; w : W ; z : Z ;
        W : [a-z]+ ; Z : [a-z]+ ( ';' | EOF ) ; WS : ' '+ -> skip ;`,
    },
    trees: [['a b; c', '(s (w a) (z b;) (z c))']],
  },
  {
    name: 'so does EOF after a non-greedy loop',
    files: {
      'G.g4': g4`grammar G;
        s : ( w | z )* EOF ; w : W ; z : Z ;
        W : [a-z]+ ';' ; Z : [a-z] .*? ( ';' EOF? | '!' ) ;`,
    },
    trees: [['a;b;', '(s (w a;) (z b;))']],
  },
  {
    name: 'a lexer rule that can match nothing',
    files: {
      'G.g4': g4`grammar G;
        s : T ( ',' T )* EOF ;
        T : [a-z]* ;`,
    },
    trees: [
      ['a,bc', '(s a , bc)'],
      ['a,', null],
    ],
  },
  {
    name: 'a token as a part of another',
    files: {
      'G.g4': g4`grammar G;
        s : ( f | INT | DOT )* EOF ; f : F ;
        F : INT DOT INT ; INT : [0-9]+ ; DOT : '.' ; WS : ' '+ -> skip ;`,
    },
    trees: [['1.5 2 . 3', '(s (f 1.5) 2 . 3)']],
  },
  {
    name: 'case, for a grammar and for a rule',
    files: {
      'G.g4': g4`grammar G;
        options { caseInsensitive = true; }
        s : ( k | x | n | ID )* EOF ; k : 'ask' ; x : X ; n : N ;
        X options { caseInsensitive = false; } : 'x' ; N : 'no' '!'+ | '@' ~[q] ; ID : [a-zä]+ ; WS : ' '+ -> skip ;`,
    },
    trees: [
      ['AsK x X NO! ÄS @r', '(s (k AsK) (x x) X (n NO!) ÄS (n @r))'],
      ['@Q', null],
      ['aſk', null],
    ],
  },
  {
    name: 'tokens that nothing makes never match',
    files: {
      'G.g4': g4`grammar G;
        tokens { MADE }
        s : ( MADE | HIDDEN_ONE | F | 'a' ) EOF ;
        HIDDEN_ONE : 'h' -> channel(HIDDEN) ; fragment F : 'f' ;`,
    },
    trees: [
      ['a', '(s a)'],
      ['ha', '(s a)'],
      ['h', null],
      ['f', null],
    ],
  },
  {
    name: 'a rule that never ends never matches',
    files: {
      'G.g4': g4`grammar G;
        s : ( t | '(' ) EOF ; t : '(' t ')' ;`,
    },
    trees: [
      ['(', '(s ()'],
      ['()', null],
    ],
  },
  {
    name: 'a lexer rule that never ends never matches',
    files: {
      'G.g4': g4`grammar G;
        s : ( A | B )* EOF ;
        A : 'a' F? | 'x' F ; B : 'b' F ; fragment F : 'c' F ;`,
    },
    trees: [
      ['aa', '(s a a)'],
      ['ac', null],
      ['bc', null],
    ],
  },
  {
    name: 'a pattern with too many states',
    files: {
      'G.g4': g4`grammar G;
        s : ( t | u )* EOF ; t : T ; u : U ;
        T : [ab]* 'a' X X X X ; U : [ab]+ ; fragment X : . . . . ; WS : ' '+ -> skip ;`,
    },
    trees: [['babbbbbbbbbbbbbbbb abb', '(s (t babbbbbbbbbbbbbbbb) (u abb))']],
  },
  {
    name: 'precedence by order, and right association',
    files: {
      'G.g4': g4`grammar G;
        s : e EOF ;
        e : <assoc=right> e '^' e | e '!' | '-' e | e ( '*' | '/' ) e | e '-' e | <assoc=right> e '?' e ':' e | ID ;
        ID : [a-z] ;`,
    },
    trees: [
      ['a-b-c*d', '(s (e (e (e a) - (e b)) - (e (e c) * (e d))))'],
      ['-a^b^c!', '(s (e - (e (e (e a) ^ (e (e b) ^ (e c))) !)))'],
      ['a?b:c?d:e-f', '(s (e (e a) ? (e b) : (e (e c) ? (e d) : (e (e e) - (e f)))))'],
    ],
  },
  {
    name: 'one token as an operator of several ranks',
    files: {
      'G.g4': g4`grammar G;
        s : e ';' t EOF ;
        e : e '*' e | e PLUS e | e '*' '*' e | ID ; t : t '+' t | t ( '*' | '/' ) t | ID ;
        ID : [a-z] ; PLUS : '+' ;`,
    },
    trees: [
      [
        'a*b+c**d*e;a*b+c/d',
        '(s (e (e (e (e a) * (e b)) + (e c)) * * (e (e d) * (e e))) ; (t (t (t a) * (t (t b) + (t c))) / (t d)))',
      ],
    ],
  },
  {
    name: 'a loose prefix takes all that follows it',
    files: {
      'G.g4': g4`grammar G;
        s : e EOF ;
        e : e '*' e | e '+' e | '~' e | e '=' e | ID ;
        ID : [a-z] ;`,
    },
    trees: [
      ['a*~b+c', '(s (e (e a) * (e ~ (e (e b) + (e c)))))'],
      ['a*~b+c=d', '(s (e (e (e a) * (e ~ (e (e b) + (e c)))) = (e d)))'],
    ],
  },
  {
    name: 'a loose suffix, and operands side by side',
    files: {
      'G.g4': g4`grammar G;
        s : e EOF ;
        e : e e | e '+' e | e '?' | ID ;
        ID : [a-z] ;`,
    },
    trees: [
      ['ab+cd?e', '(s (e (e (e (e (e a) (e b)) + (e (e c) (e d))) ?) (e e)))'],
      ['a+b?+c', '(s (e (e (e (e a) + (e b)) ?) + (e c)))'],
    ],
  },
  {
    name: 'a binary operator goes before a suffix that fits too',
    files: {
      'G.g4': g4`grammar G;
        s : e EOF ;
        e : e '%' | e '-' e | e '%' e | '-' e | ID ;
        ID : [a-z] ;`,
    },
    trees: [
      ['a%-b', '(s (e (e a) % (e - (e b))))'],
      ['a%', '(s (e (e a) %))'],
    ],
  },
  {
    name: 'wildcards and non-greedy loops in the parser',
    files: {
      'G.g4': g4`grammar G;
        s : .*? t ~( 'a' | 'b' )+? u?? u* EOF ; t : 'b' ; u : 'c' ; v : 'a' ;`,
    },
    trees: [
      ['aabbccc', '(s a a b (t b) c (u c) (u c))'],
      ['ab', null],
    ],
  },
  {
    name: 'EOF anywhere, and empty alternatives',
    files: {
      'G.g4': g4`grammar G;
        s : line line? ; line : o 'a' ( ';' | EOF ) ; o : | '-' ;`,
    },
    trees: [
      ['a;-a', '(s (line (o) a ;) (line (o -) a))'],
      ['a', '(s (line (o) a))'],
      ['aa', null],
    ],
  },
  {
    name: 'labels that look like designators',
    files: {
      'G.g4': g4`grammar G;
        s : e1=e s0+=e* op=( '+' | '-' ) EOF # Sum ; e : 'a' ;`,
    },
    trees: [['aa+', '(s (e a) (e a) +)']],
  },
  {
    name: 'a name that ends in a digit beside many uses of a shorter one',
    files: {
      'G.g4': g4`grammar G;
        s : x x x x x x x x x x x x1 EOF ; x : 'a' ; x1 : 'b' ;`,
    },
    trees: [
      [
        'aaaaaaaaaaab',
        '(s (x a) (x a) (x a) (x a) (x a) (x a) (x a) (x a) (x a) (x a) (x a) (x1 b))',
      ],
    ],
  },
  {
    name: "names that are keywords of ell's notation",
    files: {
      'G.g4': g4`grammar G;
        s : TOKEN RULE START PREC EOF ;
        TOKEN : 'a'+ ; RULE : 'b' ; START : 'c' ; PREC : LEFT ; fragment LEFT : 'd' ;`,
    },
    trees: [['abcd', '(s a b c d)']],
  },
  {
    name: 'modes, more, type and channels',
    files: {
      'L.g4': g4`lexer grammar L;
        channels { NOTES }
        ID : [a-z]+ ; OPEN : '{' -> pushMode(DEFAULT_MODE) ; CLOSE : '}' -> popMode ;
        UP : [A-Z] -> type(ID) ; NOTE : '#' -> channel(NOTES) ; Q : '"' -> more, mode(TEXT) ;
        mode TEXT; STR : '"' -> mode(DEFAULT_MODE) ; ANY : . -> more ;`,
      'G.g4': g4`parser grammar G; options { tokenVocab = L; }
        s : ( str | ID | '{' s '}' )* ; str : STR ;`,
    },
    trees: [['a#{B"x}"}c', '(s a { (s B (str "x}")) } c)']],
  },
  {
    name: 'a rule that matches nothing leaves its mode',
    files: {
      'L.g4': g4`lexer grammar L;
        AT : '@' -> pushMode(M) ; ID : [a-z0-9] ;
        mode M; N : [0-9] ; OUT : -> popMode, skip ;`,
      'G.g4': g4`parser grammar G; options { tokenVocab = L; }
        s : ( AT | n | ID )* EOF ; n : N ;`,
    },
    trees: [['@12a3', '(s @ (n 1) (n 2) a 3)']],
  },
  {
    name: 'the input may end in a mode that only skips',
    files: {
      'L.g4': g4`lexer grammar L;
        ID : [a-z] ; REST : '!' -> skip, pushMode(M) ;
        mode M; END : '!' -> skip, popMode ; ANY : . -> skip ;`,
      'G.g4': g4`parser grammar G; options { tokenVocab = L; }
        s : ID* EOF ;`,
    },
    trees: [
      ['a!b!c', '(s a c)'],
      ['a!b', '(s a)'],
    ],
  },
  {
    name: 'the input may end after more',
    files: {
      'L.g4': g4`lexer grammar L;
        ID : [a-z] ; NOTE : '#' -> more, pushMode(M) ;
        mode M; END : ';' -> skip, popMode ; ANY : [a-z] -> more ;`,
      'G.g4': g4`parser grammar G; options { tokenVocab = L; }
        s : ID* EOF ;`,
    },
    trees: [
      ['a#b;c', '(s a c)'],
      ['a#b', '(s a)'],
      ['a#b!', null],
    ],
  },
  {
    name: "an importer's rules hide the imported ones and come first",
    files: {
      'G.g4': g4`grammar G; import A, B;
        s : ( x | y )* EOF ; K : 'k' ;`,
      'A.g4': g4`grammar A;
        x : K | 'a' ; s : 'never' ;`,
      'B.g4': g4`grammar B;
        x : 'b' ; y : ID ; ID : [a-z] ;`,
    },
    trees: [['kab', '(s (x k) (x a) (y b))']],
  },
];

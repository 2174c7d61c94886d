const SUM = `TOKEN
  number /[0-9]+/
  %skip /\\s+/
RULE
(* Summe für Anfänger *)
sum<number> : number { sum0 = Number(number1.text); }
  ( '+' number { sum0 += Number(number2.text); } ) * .
`;
const PRINT_SUM = "import('./Parser.js').then(({ parse }) => console.log(parse('40 + 2').value))";

/**
 * For each command a small input, and a faulty one whose error is on line 2. `args` go before the
 * file's name. `use(place, result)` runs what the command made, and gives an output that holds 42.
 */
export const SAMPLES = {
  ell: {
    file: 'sum.ell',
    text: SUM,
    faulty: 'TOKEN RULE\nsum : nothing .\n',
    args: ['--js'],
    use: (place) => place.node(['-e', PRINT_SUM]).out,
  },
  bnf: {
    file: 'list.ell',
    text: "TOKEN item = 42 ','\nRULE\n(* Liste für Anfänger *)\nlist : item || ',' .\n",
    faulty: 'TOKEN RULE\nsum : ( .\n',
    args: [],
    use: (_, { out }) => (out.includes('||') ? '' : out),
  },
  pgen: {
    file: 'echo.syn',
    text: 'LEXICAL ident.\n# Gruß für Anfänger #\n<echo> ::= SAY <ident> /name/ .\n/name/: put(sy);\n',
    faulty: 'LEXICAL ident.\n<echo> ::= SAY <nothing> .\n',
    args: ['--js'],
    use: (place, _, folder = '.') => place.node([`${folder}/echo.js`], 'say x42\n').out,
  },
  floyd: {
    file: 'sum.bnf',
    text: `TOKEN
  number /[0-9]+/
  %skip /\\s+/
RULE
(* Summe für Anfänger *)
sum<number> : sum '+' number { sum0 = sum1 + Number(number1.text); }
  | number { sum0 = Number(number1.text); } .
`,
    faulty: 'TOKEN RULE\nsum : nothing .\n',
    args: ['--js'],
    use: (place) => place.node(['-e', PRINT_SUM]).out,
  },
  pl0: {
    file: 'answer.pl0',
    text: 'var x;\n(* Antwort für Anfänger *)\nbegin x := 6 * 7;\n  write x\nend.\n',
    faulty: 'var x;\nbegin y := 1 end.\n',
    args: [],
    use: (_, { out }) => out,
  },
};

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

/** The words that a type can be made of without any declaration. */
export const TYPE_WORDS = words(
  'char const double float int long short signed unsigned void volatile _Bool struct union',
);

/** Those of C99. */
export const KEYWORDS: ReadonlySet<string> = new Set([
  ...TYPE_WORDS,
  ...words(`auto break case continue default do else enum extern for goto if inline register restrict
    return sizeof static switch typedef while`),
]);

/** Those of C and C++, and the names from the standard library that generated files see. */
export const RESERVED_WORDS: ReadonlySet<string> = new Set([
  ...KEYWORDS,
  ...words(`and asm bool catch class delete explicit export false
    friend mutable namespace new not nullptr operator or private protected public template this throw
    true try typename using virtual xor main printf scanf getc getchar putc puts remove rename stdin
    stdout stderr errno exit free malloc abs exp log pow sin cos tan index EOF FILE NULL Attribute GetToken ErrorMessage`),
]);

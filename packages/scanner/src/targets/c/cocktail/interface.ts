/** The functions and variables that `interfaceText` declares, and its type. */
export const PUBLIC_NAMES = [
  'tScanAttribute',
  'Attribute',
  'ScanErrors',
  'ScanUnclosed',
  'GetToken',
  'ScanToken',
  'LocateToken',
  'ErrorAttribute',
  'BeginFile',
  'BeginMemory',
  'BeginScanner',
  'CloseScanner',
];

export const LENDING_NAMES = ['yyLendInput', 'yyReportLentFault'];

/** The declarations of the scanner's header. `prefix` goes before each public name. */
export function interfaceText(prefix: string, lendsInput = false): string {
  const lending = `
/* For the parser, which scans for itself. The first gives it the whole input, returns the offset to
   go on from, and leaves this scanner at the end. */
int ${prefix}yyLendInput(const char **yyText, int *yyLength);
void ${prefix}yyReportLentFault(const char *yyText, int yyLength, int yyKind);
`;
  return `#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
  tPosition Position;
  /* Points into the input, which ends in a NUL; the token does not. It stays valid until the
     scanner gets new input or is closed. */
  const char *text;
  int length;
  /* 1 if error repair made the token up. */
  int inserted;
} ${prefix}tScanAttribute;

/* Describes the current token. */
extern ${prefix}tScanAttribute ${prefix}Attribute;

/* The number of lexical errors so far, over all inputs. */
extern int ${prefix}ScanErrors;

/* 1 once the input has ended within a comment. */
extern int ${prefix}ScanUnclosed;

/* Returns the code of the next token, or 0 at the end of the input, which is UTF-8.
   With no other input given, it reads standard input. */
int ${prefix}GetToken(void);

/* The two halves of ${prefix}GetToken, for a caller that seldom needs ${prefix}Attribute.Position. */
int ${prefix}ScanToken(void);
void ${prefix}LocateToken(void);

/* Makes up the attributes of an inserted token, at the place of the current one. */
void ${prefix}ErrorAttribute(int yyToken, ${prefix}tScanAttribute *yyAttribute);

/* Both return 0; or return -1, set errno and change nothing. The text is copied. */
int ${prefix}BeginFile(const char *yyName);
int ${prefix}BeginMemory(const char *yyText, size_t yyLength);

/* Goes to the start of the input, if there is one. */
void ${prefix}BeginScanner(void);

/* Frees the input. Standard input is the default again. */
void ${prefix}CloseScanner(void);
${lendsInput ? lending : ''}
#ifdef __cplusplus
}
#endif
`;
}

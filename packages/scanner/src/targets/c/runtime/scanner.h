#include <stddef.h>

#include "Position.h"

#ifdef __cplusplus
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
} tScanAttribute;

/* Describes the current token. */
extern tScanAttribute Attribute;

/* The number of lexical errors so far, over all inputs. */
extern int ScanErrors;

/* 1 once the input has ended within a comment. */
extern int ScanUnclosed;

/* Returns the code of the next token, or 0 at the end of the input, which is UTF-8.
   With no other input given, it reads standard input. */
int GetToken(void);

/* The two halves of GetToken, for a caller that seldom needs Attribute.Position. */
int ScanToken(void);
void LocateToken(void);

/* Makes up the attributes of an inserted token, at the place of the current one. */
void ErrorAttribute(int yyToken, tScanAttribute *yyAttribute);

/* Both return 0; or return -1, set errno and change nothing. The text is copied. */
int BeginFile(const char *yyName);
int BeginMemory(const char *yyText, size_t yyLength);

/* Goes to the start of the input, if there is one. */
void BeginScanner(void);

/* Frees the input. Standard input is the default again. */
void CloseScanner(void);

#ifdef __cplusplus
}
#endif

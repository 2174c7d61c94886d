#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "Errors.h"

/* Keeps rare work out of the scanner's loop. */
#ifdef __GNUC__
#define yyRarely __attribute__((noinline, cold))
#else
#define yyRarely
#endif

typedef unsigned char yyByte;

tScanAttribute Attribute;
int ScanErrors;

static const yyByte yyNoInput[1] = {0};
static yyByte *yyBuffer;
static const yyByte *yyFirst = yyNoInput;   /* after any byte-order mark */
static const yyByte *yyEnd = yyNoInput;     /* at the closing NUL */
static const yyByte *yyStart = yyNoInput;   /* of the current token */
static const yyByte *yyCursor = yyNoInput;  /* where scanning goes on */
static const yyByte *yyLocated = yyNoInput; /* the place of yyLine and yyColumn */
static unsigned long yyLine = 1, yyColumn = 1;

/* Loops that can fail read freely up to yyFreeEnd, and then consult yyFailures. */
static const yyByte *yyFreeEnd = yyNoInput;
static unsigned *yyFailures;

/* Makes the text from yyStart to end the current token. */
static inline int yyAccept(const yyByte *end, int token) {
  yyCursor = end;
  Attribute.text = (const char *)yyStart;
  Attribute.length = (int)(end - yyStart);
  Attribute.inserted = 0;
  return token;
}

void BeginScanner(void) {
  yyStart = yyLocated = yyFirst;
  yyLine = yyColumn = 1;
  yyAccept(yyFirst, 0);
  LocateToken();
}

void CloseScanner(void) {
  free(yyBuffer);
  free(yyFailures);
  yyBuffer = NULL;
  yyFailures = NULL;
  yyFirst = yyEnd = yyFreeEnd = yyNoInput;
  BeginScanner();
}

/* Takes over a buffer that has room for one more byte. */
static int yyAdopt(yyByte *buffer, size_t length) {
  CloseScanner();
  buffer[length] = 0;
  yyFirst = yyBuffer = buffer;
  yyEnd = yyFreeEnd = buffer + length;
  if (length >= 3 && memcmp(buffer, "\357\273\277", 3) == 0) yyFirst += 3;
  BeginScanner();
  return 0;
}

static int yyRefuse(yyByte *buffer, int reason) {
  free(buffer);
  errno = reason;
  return -1;
}

int BeginMemory(const char *text, size_t length) {
  yyByte *buffer;
  if (length >= INT_MAX) return yyRefuse(NULL, EFBIG);
  buffer = (yyByte *)malloc(length + 1);
  if (!buffer) return yyRefuse(NULL, ENOMEM);
  if (length > 0) memcpy(buffer, text, length);
  return yyAdopt(buffer, length);
}

static int yyReadAll(FILE *file) {
  yyByte *buffer = NULL;
  size_t length = 0, room = 1 << 16;
  for (;; room = room > INT_MAX / 2 ? INT_MAX : 2 * room) {
    yyByte *larger = (yyByte *)realloc(buffer, room);
    if (!larger) return yyRefuse(buffer, ENOMEM);
    buffer = larger;
    errno = 0;
    length += fread(buffer + length, 1, room - length, file);
    if (ferror(file)) return yyRefuse(buffer, errno ? errno : EIO);
    if (length < room) return yyAdopt(buffer, length);
    if (room == INT_MAX) return yyRefuse(buffer, EFBIG);
  }
}

int BeginFile(const char *name) {
  FILE *file = fopen(name, "rb");
  int result, reason;
  if (!file) return -1;
  result = yyReadAll(file);
  reason = errno;
  fclose(file);
  errno = reason;
  return result;
}

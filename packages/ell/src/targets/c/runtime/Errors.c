/* Prints a parser's errors. This file is yours to change: ell never replaces it. */
#include <stdio.h>
#include "Errors.h"

static void print(short code, short severity, tPosition position, const char *info)
{
  const char *kind = severity == xxError ? "Error" : severity == xxRepair ? "Repair" : "Information";
  const char *text = code == xxSyntaxError      ? "syntax error"
                     : code == xxExpectedTokens ? "expected symbols"
                     : code == xxRestartPoint   ? "restart point"
                     : code == xxTokenInserted  ? "symbol inserted "
                                                : "message";
  fflush(stdout); /* keeps the program's own output in step */
  fprintf(stderr, "%lu, %lu: %-11s %s%s%s\n", (unsigned long) position.Line,
          (unsigned long) position.Column, kind, text, info ? ": " : "", info ? info : "");
}

void ErrorMessage(short ErrorCode, short ErrorClass, tPosition Position)
{
  print(ErrorCode, ErrorClass, Position, NULL);
}

void ErrorMessageI(short ErrorCode, short ErrorClass, tPosition Position, short InfoClass,
                   char *Info)
{
  print(ErrorCode, ErrorClass, Position, InfoClass == xxString ? Info : NULL);
}

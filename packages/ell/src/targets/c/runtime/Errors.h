/* How a parser reports errors. This file is yours to change: ell never replaces it. */
#ifndef yyErrors_h
#define yyErrors_h

#include "Position.h"

/* What happened */
#define xxSyntaxError 1
#define xxExpectedTokens 2
#define xxRestartPoint 3
#define xxTokenInserted 4

/* How grave it is */
#define xxError 3
#define xxRepair 5
#define xxInformation 7

/* What the further information is */
#define xxString 7

#ifdef __cplusplus
extern "C" {
#endif

extern void ErrorMessage(short ErrorCode, short ErrorClass, tPosition Position);
extern void ErrorMessageI(short ErrorCode, short ErrorClass, tPosition Position, short InfoClass,
                          char *Info);

#ifdef __cplusplus
}
#endif

#endif

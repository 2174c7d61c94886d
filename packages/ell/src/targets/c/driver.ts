import { commentText } from '@ellkit/core/internal';
import type { Job } from '../target.js';
import { scannerPrefix } from './names.js';

/** A main program that parses standard input or, with a generated scanner, the file named. */
export function driver(job: Job): string {
  const main = job.options.reentrant ? reentrantMain : job.scanner ? fileMain : plainMain;
  return `/* ${commentText(job.notice)} */\n#include "${job.parserName}.h"\n${main(job)}`;
}

function plainMain({ parserName: parser }: Job): string {
  return `
int main(void)
{
  int yyerrors = ${parser}();
  Close${parser}();
  return yyerrors > 0;
}
`;
}

function fileMain(job: Job): string {
  const { parserName: parser } = job;
  const prefix = scannerPrefix(job);
  return `#include <stdio.h>

int main(int yycount, char **yyarguments)
{
  const char *yyfile = yycount > 1 ? yyarguments[1] : "-";
  int yyerrors;
  if ((yyfile[0] != '-' || yyfile[1] != '\\0') && ${prefix}BeginFile(yyfile) != 0) {
    perror(yyfile);
    return 2;
  }
  yyerrors = ${parser}();
  Close${parser}();
  ${prefix}CloseScanner();
  return yyerrors > 0;
}
`;
}

function reentrantMain({ parserName: parser }: Job): string {
  return `#include <stdio.h>
#include <stdlib.h>

/* Returns NULL if the file cannot be read. */
static char *yyreadAll(FILE *yyfile, size_t *yylength)
{
  char *yytext = NULL, *yylarger;
  size_t yyroom = 1 << 16;
  for (*yylength = 0; (yylarger = (char *) realloc(yytext, yyroom)) != NULL; yyroom *= 2) {
    yytext = yylarger;
    *yylength += fread(yytext + *yylength, 1, yyroom - *yylength, yyfile);
    if (ferror(yyfile)) break;
    if (*yylength == yyroom) continue;
    yytext[*yylength] = '\\0'; /* not for the parser, but for actions that call atoi or strtod */
    return yytext;
  }
  free(yytext);
  return NULL;
}

int main(int yycount, char **yyarguments)
{
  int yyisNamed = yycount > 1 && (yyarguments[1][0] != '-' || yyarguments[1][1] != '\\0');
  const char *yyname = yyisNamed ? yyarguments[1] : "<stdin>";
  FILE *yyfile = yyisNamed ? fopen(yyname, "rb") : stdin;
  size_t yylength = 0;
  char *yytext = yyfile ? yyreadAll(yyfile, &yylength) : NULL;
  ${parser}_Context *yycontext = yytext ? ${parser}_new(NULL) : NULL;
  int yyerrors = yycontext ? ${parser}_parse(yycontext, yytext, yylength, NULL) : -1, yyindex;
  if (yyerrors < 0) perror(yyname);
  fflush(stdout);
  for (yyindex = 0; yyindex < yyerrors; yyindex++) {
    const ${parser}_Error *yyfound = ${parser}_error(yycontext, yyindex);
    fprintf(stderr, "%s:%u:%u: error: %s\\n", yyname, yyfound->at.line, yyfound->at.column, yyfound->message);
  }
  ${parser}_free(yycontext);
  free(yytext);
  if (yyfile && yyisNamed) fclose(yyfile);
  return yyerrors < 0 ? 2 : yyerrors > 0;
}
`;
}

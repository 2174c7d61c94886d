import { folder, ok, SANITIZERS, STRICT_C } from '../../../test/kit/index.js';
import { cScannerFiles } from '../src/index.js';

const SUPPORT = {
  'Position.h': `#pragma once
typedef struct { unsigned Line, Column; } tPosition;
`,
  'Errors.h': `#pragma once
#include <stdio.h>
enum { xxSyntaxError, xxError, xxString };
static void ErrorMessageI(int code, int grade, tPosition at, int kind, char *text) {
  if (code == xxSyntaxError && grade == xxError && kind == xxString)
    printf("%u:%u %s\\n", at.Line, at.Column, text);
}
`,
};

/** A folder with the scanners `S0`, `S1` and so on, whose prefixes are `S0_`, `S1_` and so on. */
export function withScanners(scanners) {
  const files = scanners.flatMap((scanner, index) =>
    cScannerFiles(scanner, { name: `S${index}`, prefix: `S${index}_`, notice: 'A test. */' }),
  );
  return folder({ ...SUPPORT, ...Object.fromEntries(files.map(({ name, text }) => [name, text])) });
}

export const sourcesIn = (place) => place.list().filter((name) => name.endsWith('.c'));

/** Builds `main.c` with the scanners, as `./main`. */
export function compile(scanners, main, flags = SANITIZERS) {
  const place = withScanners(scanners);
  const headers = scanners.map((_, index) => `#include "S${index}.h"\n`).join('');
  const standard = ['errno', 'stdio', 'stdlib', 'string'].map((name) => `#include <${name}.h>\n`);
  place.write('main.c', standard.join('') + headers + main);
  ok(place.run('cc', [...STRICT_C, ...flags, ...sourcesIn(place), '-o', 'main']));
  return place;
}

/** Gives a function from `[scanner number, text or bytes]` pairs to what is printed for each. */
export function compileLister(scanners, flags) {
  const cases = scanners.map((_, index) => `case ${index}: LIST(S${index}_) break;`);
  const place = compile(
    scanners,
    `
#define LIST(S) \\
  S##BeginMemory(text, length); \\
  free(text); \\
  do { \\
    token = S##GetToken(); \\
    printf("%u:%u %d %d\\n", S##Attribute.Position.Line, S##Attribute.Position.Column, token, \\
      S##Attribute.length); \\
  } while (token); \\
  S##CloseScanner();

int main(void) {
  int which, token;
  size_t length;
  while (scanf("%d %zu", &which, &length) == 2 && getchar() == ':') {
    char *text = malloc(length);
    if (fread(text, 1, length, stdin) != length) return 1;
    switch (which) {
      ${cases.join('\n')}
    }
    puts("--");
  }
  return 0;
}
`,
    flags,
  );
  return (jobs) => {
    const parts = jobs.flatMap(([which, text]) => [`${which} ${Buffer.byteLength(text)}:`, text]);
    const { out } = ok(place.run('./main', [], Buffer.concat(parts.map((p) => Buffer.from(p)))));
    return out
      .split('\n--\n')
      .slice(0, -1)
      .map((listing) => listing.split('\n'));
  };
}

import { warning, type Diagnostic } from '@ellkit/core/internal';
import type { Job } from '../target.js';

/** Those of ISO C and POSIX, and those that common C libraries include on their own. */
const HEADERS = new Set(
  `aio alloca assert byteswap complex ctype dirent dlfcn elf endian err errno error fcntl features
  fenv float fnmatch ftw getopt glob grp iconv inttypes io iso646 langinfo libgen limits link locale
  malloc math memory netdb paths poll process pthread pwd regex sched search semaphore setjmp signal
  spawn stdalign stdarg stdatomic stdbit stdbool stdckdint stddef stdint stdio stdlib stdnoreturn
  string strings syslog tar termios tgmath threads time uchar unistd utime values wait wchar wctype
  windows wordexp`.split(/\s+/),
);

/** Functions of the C library whose names would suit a parser. */
const FUNCTIONS = new Set(
  `abort accept access bind clock close connect div exec floor fork getline kill listen open pipe
  qsort raise rand random read round select send sleep socket sqrt stat strlen system write`.split(
    /\s+/,
  ),
);

/** Warns of a parser or scanner whose header or function takes the place of the system's. */
export function checkSystemNames({ grammar: { written } }: Job): Diagnostic[] {
  return [written.parser, written.scanner].flatMap((clause) => {
    if (!clause?.name) return [];
    const { name, span } = clause;
    const hint = `choose another name, such as ${name}${clause === written.parser ? 'Parser' : 'Scanner'}`;
    const details = { code: 'system-name', hint };
    // Many file systems ignore case.
    const header = name.toLowerCase();
    if (HEADERS.has(header)) {
      const text = `${name}.h hides the system header <${header}.h> wherever its folder is on the include path`;
      return warning(span, text, details);
    }
    return clause === written.parser && FUNCTIONS.has(name)
      ? warning(span, `the function ${name} clashes with that of the C library`, details)
      : [];
  });
}

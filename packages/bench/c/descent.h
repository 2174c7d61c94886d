/* What the recursive-descent parsers on re2c's scanners share. They stop at the first error. */
#include <fcntl.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/stat.h>

static const unsigned char *cursor, *limit;
static int token;

static int scan(void);
static void start(void);

/* No token starts here. A NUL after the input spares the scanner all tests of its bounds. */
static int stop(const unsigned char *place) {
  if (place != limit) exit(1);
  return 0;
}

static inline int accept(int wanted) {
  if (token != wanted) return 0;
  token = scan();
  return 1;
}

static inline void expect(int wanted) {
  if (!accept(wanted)) exit(1);
}

int main(int argc, char **argv) {
  struct stat status;
  int file = argc == 2 ? open(argv[1], O_RDONLY) : -1;
  if (file < 0 || fstat(file, &status) != 0) return 2;
  /* Copying the file would take as long as parsing it, so it is mapped, over a longer run of NULs. */
  size_t size = (size_t)status.st_size;
  unsigned char *text = mmap(NULL, size + 1, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (text == MAP_FAILED) return 2;
  if (size > 0 && mmap(text, size, PROT_READ, MAP_PRIVATE | MAP_FIXED, file, 0) != text) return 2;
  cursor = text;
  limit = text + size;
  token = scan();
  start();
  return token != 0;
}

/* A large file is mapped, because copying it can take longer than scanning it. It must then not
   be truncated while the scanner has it; where it might be, compile with -DELLKIT_NO_MMAP. */
#if (defined(__unix__) || defined(__APPLE__)) && !defined(ELLKIT_NO_MMAP)
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

/* The closing NUL needs room in the last page. */
static int yyWorthMapping(const struct stat *file) {
  return S_ISREG(file->st_mode) && file->st_size >= 1 << 20 && file->st_size < INT_MAX &&
         file->st_size % sysconf(_SC_PAGESIZE) != 0;
}

/* Maps the named file, or standard input for NULL. Returns NULL if it is to be read instead. */
static yyByte *yyMap(const char *name, size_t *length) {
  struct stat file;
  void *pages = MAP_FAILED;
  int descriptor = 0;
  if (name ? stat(name, &file) != 0 || !yyWorthMapping(&file) : ftell(stdin) != 0) return NULL;
  if (name && (descriptor = open(name, O_RDONLY)) < 0) return NULL;
  if (fstat(descriptor, &file) == 0 && yyWorthMapping(&file)) {
    *length = (size_t)file.st_size;
    pages = mmap(NULL, *length, PROT_READ | PROT_WRITE, MAP_PRIVATE, descriptor, 0);
  }
  if (name) close(descriptor);
  else if (pages != MAP_FAILED) fseek(stdin, 0, SEEK_END);
  return pages == MAP_FAILED ? NULL : (yyByte *)pages;
}

#define yyUnmap(pages, length) munmap(pages, length)
#else
#define yyMap(name, length) ((void)(name), (void)(length), (yyByte *)NULL)
#define yyUnmap(pages, length) ((void)0)
#endif

static yyByte *yyBuffer;
static int yyIsMapped;

void BeginScanner(void) {
  yyRewindScanner(&yyTheScanner);
  ScanUnclosed = 0;
  yyPublishToken();
  LocateToken();
}

void CloseScanner(void) {
  if (yyIsMapped) yyUnmap(yyBuffer, (size_t)(yyTheScanner.end - yyBuffer));
  else free(yyBuffer);
  yyIsMapped = 0;
  yyBuffer = NULL;
  yyCloseScanner(&yyTheScanner);
  yyOpenScanner(&yyTheScanner, yyNoInput, 0);
  BeginScanner();
}

/* Takes over a buffer that has room for one more byte. */
static int yyAdopt(yyByte *buffer, size_t length) {
  CloseScanner();
  yyBuffer = buffer;
  buffer[length] = 0;
  yyOpenScanner(&yyTheScanner, buffer, length);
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

/* Whether the named file, or standard input for NULL, could be taken without a copy. */
static int yyAdoptMapped(const char *name) {
  size_t length = 0;
  yyByte *pages = yyMap(name, &length);
  if (!pages) return 0;
  yyAdopt(pages, length);
  return yyIsMapped = 1;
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
  FILE *file;
  int result, reason;
  if (yyAdoptMapped(name)) return 0;
  file = fopen(name, "rb");
  if (!file) return -1;
  result = yyReadAll(file);
  reason = errno;
  fclose(file);
  errno = reason;
  return result;
}

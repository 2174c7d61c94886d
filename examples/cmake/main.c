/* Adds up each ledger that is named, each on a thread of its own. */
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>

#include "Ledger.h"

typedef struct {
  const char *file;
  pthread_t thread;
  Ledger_Context *context;
  Counts counts;
  long long balance;
  int errors; /* -1 if the file could not be read or parsed */
  char *text;
} Job;

static void *run(void *argument) {
  Job *job = argument;
  FILE *file = fopen(job->file, "rb");
  long size = file && fseek(file, 0, SEEK_END) == 0 ? ftell(file) : -1;
  job->errors = -1;
  job->context = Ledger_new(&job->counts);
  job->text = size >= 0 && fseek(file, 0, SEEK_SET) == 0 ? malloc((size_t) size + 1) : NULL;
  if (job->context && job->text && fread(job->text, 1, (size_t) size, file) == (size_t) size) {
    job->errors = Ledger_parse(job->context, job->text, (size_t) size, &job->balance);
  }
  if (file) fclose(file);
  return NULL;
}

static void show(const Job *job) {
  for (int index = 0; index < job->errors; index++) {
    const Ledger_Error *error = Ledger_error(job->context, index);
    printf("%s:%u:%u: %s\n", job->file, error->at.line, error->at.column, error->message);
  }
  if (job->errors < 0) printf("%s: cannot be read\n", job->file);
  else printf("%s: %lld in %ld entries\n", job->file, job->balance, job->counts.entries);
}

int main(int count, char **arguments) {
  Job *jobs = calloc((size_t) count, sizeof *jobs);
  int status = 0;
  if (!jobs) return 2;
  for (int at = 1; at < count; at++) {
    jobs[at].file = arguments[at];
    if (pthread_create(&jobs[at].thread, NULL, run, &jobs[at]) != 0) return 2;
  }
  for (int at = 1; at < count; at++) {
    pthread_join(jobs[at].thread, NULL);
    show(&jobs[at]);
    status |= jobs[at].errors != 0;
    Ledger_free(jobs[at].context);
    free(jobs[at].text);
  }
  free(jobs);
  return status;
}

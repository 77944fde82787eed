/* Writes the accounts as a table, and for cost centres also as a file for speedscope. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "centres.h"

/* All the accounts of one name. */
typedef struct {
  const char *name;
  size_t entries, bytes, samples;
} Row;

typedef struct {
  /* In the order of their names. */
  Row *rows;
  size_t count;
  Row total;
  double seconds;
} Summary;

static int by_name(const void *left, const void *right) { return strcmp(((Row *)left)->name, ((Row *)right)->name); }

static int by_cost(const void *left, const void *right) {
  const Row *a = left, *b = right;
  if (!counts_closures && a->samples != b->samples) return a->samples < b->samples ? 1 : -1;
  if (a->bytes != b->bytes) return a->bytes < b->bytes ? 1 : -1;
  return a->entries != b->entries ? (a->entries < b->entries ? 1 : -1) : by_name(a, b);
}

static void add(Row *sum, Row row) {
  sum->entries += row.entries;
  sum->bytes += row.bytes;
  sum->samples += row.samples;
}

static Summary summarise(void) {
  Summary summary = {.seconds = close_accounts()};
  size_t count = 0;
  for (Account *account = &root_account; account; account = account->next) count++;
  Row *rows = summary.rows = malloc(count * sizeof *rows), *row = rows;
  if (!rows) return summary;
  for (Account *each = &root_account; each; each = each->next) {
    *row++ = (Row){each->name, each->entries, each->bytes, each->samples};
  }
  qsort(rows, count, sizeof *rows, by_name);
  for (row = rows; row < rows + count; row++) {
    add(&summary.total, *row);
    if (summary.count > 0 && by_name(row, &rows[summary.count - 1]) == 0) add(&rows[summary.count - 1], *row);
    else rows[summary.count++] = *row;
  }
  return summary;
}

static double percent(size_t part, size_t whole) { return whole == 0 ? 0 : 100.0 * part / whole; }

/* Reorders the rows. */
static void write_table(FILE *file, const Summary *summary) {
  const Row *total = &summary->total;
  qsort(summary->rows, summary->count, sizeof(Row), by_cost);
  fprintf(file, "%.3f s of processor time in %zu samples, %zu bytes allocated\n\n", summary->seconds, total->samples,
          total->bytes);
  fprintf(file, "%6s %6s %14s %12s  %s\n", "%time", "%bytes", "bytes", "entries",
          counts_closures ? "closure" : "cost centre");
  for (const Row *row = summary->rows; row < summary->rows + summary->count; row++) {
    fprintf(file, "%6.1f %6.1f %14zu %12zu  %s\n", percent(row->samples, total->samples),
            percent(row->bytes, total->bytes), row->bytes, row->entries, row->name);
  }
}

static void write_json_string(FILE *file, const char *text) {
  fputc('"', file);
  for (const unsigned char *sign = (const unsigned char *)text; *sign; sign++) {
    fprintf(file, *sign < ' ' || *sign == '"' || *sign == '\\' ? "\\u%04x" : "%c", *sign);
  }
  fputc('"', file);
}

static void write_path(FILE *file, const Summary *summary, const Account *account) {
  if (account->depth > 1) {
    write_path(file, summary, account->parent);
    fputc(',', file);
  }
  const Row *row = bsearch(&(Row){.name = account->name}, summary->rows, summary->count, sizeof(Row), by_name);
  fprintf(file, "%zu", (size_t)(row - summary->rows));
}

static double weight_of(const Account *account, const Summary *summary, bool is_time) {
  return is_time ? percent(account->samples, summary->total.samples) / 100 * summary->seconds : account->bytes;
}

static void write_measure(FILE *file, const Summary *summary, bool is_time) {
  fprintf(file, "{\"type\":\"sampled\",\"name\":\"%s\",\"unit\":\"%s\",\"startValue\":0,\"endValue\":%.15g",
          is_time ? "Time" : "Allocation", is_time ? "seconds" : "bytes",
          is_time ? summary->seconds : summary->total.bytes);
  for (int are_weights = 0; are_weights <= 1; are_weights++) {
    fprintf(file, ",\n\"%s\":[", are_weights ? "weights" : "samples");
    const char *separator = "";
    for (const Account *account = &root_account; account; account = account->next) {
      double weight = weight_of(account, summary, is_time);
      if (weight == 0) continue;
      fputs(separator, file);
      separator = ",";
      if (are_weights) {
        fprintf(file, "%.15g", weight);
      } else {
        fputc('[', file);
        write_path(file, summary, account);
        fputc(']', file);
      }
    }
    fputc(']', file);
  }
  fputc('}', file);
}

static void write_speedscope(FILE *file, const Summary *summary) {
  fputs("{\"$schema\":\"https://www.speedscope.app/file-format-schema.json\",\n\"shared\":{\"frames\":[", file);
  for (size_t index = 0; index < summary->count; index++) {
    fputs(index == 0 ? "{\"name\":" : ",{\"name\":", file);
    write_json_string(file, summary->rows[index].name);
    fputc('}', file);
  }
  fputs("]},\n\"profiles\":[", file);
  write_measure(file, summary, true);
  fputs(",\n", file);
  write_measure(file, summary, false);
  fputs("]}\n", file);
}

static void write_file(const char *ending, void (*write)(FILE *, const Summary *), const Summary *summary) {
  char path[FILENAME_MAX];
  snprintf(path, sizeof path, "%s.%s", program_invocation_short_name, ending);
  FILE *file = fopen(path, "w");
  if (file) write(file, summary);
  if (!file || fclose(file) != 0) fprintf(stderr, "cannot write the profile %s: %s\n", path, strerror(errno));
}

void write_profile(void) {
  if (!root_account.next) return;
  Summary summary = summarise();
  if (summary.rows && !counts_closures) write_file("speedscope.json", write_speedscope, &summary);
  if (summary.rows) write_file(counts_closures ? "ticky" : "prof", write_table, &summary);
  free(summary.rows);
}

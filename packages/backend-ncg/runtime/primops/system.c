/* The primops that reach the operating system. A failure gives the negated `errno`. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "object.h"

extern volatile int interrupt_pending;

static Int or_error(Int result) { return result < 0 ? -errno : result; }

/* After a failed transfer. A descriptor that another program made non-blocking is waited for. */
static bool should_retry(int descriptor, short event) {
  if (errno == EAGAIN && poll(&(struct pollfd){descriptor, event, 0}, 1, -1) >= 0) return true;
  return errno == EINTR && !interrupt_pending;
}

/* Gives 0, or why the bytes are not a path. */
static Int read_path(char path[PATH_MAX], Value bytes) {
  size_t length = bytes_length(bytes);
  if (length >= PATH_MAX) return -ENAMETOOLONG;
  if (memchr(bytes_contents(bytes), 0, length)) return -EINVAL;
  memcpy(path, bytes_contents(bytes), length);
  path[length] = 0;
  return 0;
}

Int whittle_open_file(Value name, Int mode) {
  static const int flags[] = {O_RDONLY, O_WRONLY | O_CREAT | O_TRUNC, O_WRONLY | O_CREAT | O_APPEND, O_RDWR | O_CREAT,
                              O_RDWR | O_CREAT | O_EXCL};
  char path[PATH_MAX];
  Int refusal = (Word)mode < sizeof flags / sizeof *flags ? read_path(path, name) : -EINVAL;
  if (refusal) return refusal;
  int descriptor = open(path, flags[mode] | O_CLOEXEC | O_NOCTTY, 0666);
  if (descriptor < 0) return -errno;
  struct stat status;
  if (fstat(descriptor, &status) < 0 || !S_ISDIR(status.st_mode)) return descriptor;
  close(descriptor);
  return -EISDIR;
}

Int whittle_close_file(Int descriptor) { return or_error(close((int)descriptor)); }

Int whittle_read_file(Int descriptor, Value buffer, Int offset, Int count) {
  for (;;) {
    ssize_t moved = read((int)descriptor, (char *)bytes_contents(buffer) + offset, count);
    if (moved >= 0 || !should_retry((int)descriptor, POLLIN)) return or_error(moved);
  }
}

static Int write_all(int descriptor, const char *bytes, Int count) {
  for (Int done = 0; done < count;) {
    ssize_t moved = write(descriptor, bytes + done, count - done);
    if (moved >= 0) done += moved;
    else if (!should_retry(descriptor, POLLOUT)) return -errno;
  }
  return count;
}

Int whittle_write_file(Int descriptor, Value buffer, Int offset, Int count) {
  return write_all((int)descriptor, (char *)bytes_contents(buffer) + offset, count);
}

Int whittle_write_byte(Int descriptor, Int byte) { return write_all((int)descriptor, &(char){(char)byte}, 1); }

Int whittle_seek_file(Int descriptor, Int offset, Int origin) {
  return or_error(lseek((int)descriptor, offset, origin == 0 ? SEEK_SET : origin == 1 ? SEEK_CUR : SEEK_END));
}

Int whittle_truncate_file(Int descriptor, Int length) { return or_error(ftruncate((int)descriptor, length)); }

Int whittle_remove_file(Value name) {
  char path[PATH_MAX];
  Int refusal = read_path(path, name);
  return refusal ? refusal : or_error(unlink(path));
}

Int whittle_is_terminal(Int descriptor) { return isatty((int)descriptor); }

static Value join_texts(char **texts) {
  size_t length = 0;
  for (char **text = texts; *text; text++) length += strlen(*text) + 1;
  Value bytes = whittle_new_byte_array(length);
  char *end = bytes_contents(bytes);
  for (char **text = texts; *text; text++) end = stpcpy(end, *text) + 1;
  return bytes;
}

Value whittle_program_arguments(void) { return join_texts(program_arguments); }
Value whittle_program_environment(void) { return join_texts(environ); }

Int whittle_read_clock(Int clock) {
  struct timespec now;
  if (clock_gettime(clock == 0 ? CLOCK_PROCESS_CPUTIME_ID : CLOCK_MONOTONIC, &now) < 0) return -errno;
  return now.tv_sec * 1000000000 + now.tv_nsec;
}

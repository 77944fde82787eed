/** The files that a program opens. Node has no `lseek`, so each file's position is kept here. */
import * as fs from "node:fs";

const { O_RDONLY, O_WRONLY, O_RDWR, O_CREAT, O_TRUNC, O_APPEND, O_EXCL } = fs.constants;
const MODES = [
  O_RDONLY,
  O_WRONLY | O_CREAT | O_TRUNC,
  O_WRONLY | O_CREAT | O_APPEND,
  O_RDWR | O_CREAT,
  O_RDWR | O_CREAT | O_EXCL,
];
const APPEND = 2;

/** Programs see Linux's numbers on every system. */
const ERRNO = {
  ...{ EPERM: 1, ENOENT: 2, EINTR: 4, EIO: 5, EBADF: 9, EAGAIN: 11, EACCES: 13, EBUSY: 16, EEXIST: 17, ENOTDIR: 20 },
  ...{
    EISDIR: 21,
    EINVAL: 22,
    EMFILE: 24,
    EFBIG: 27,
    ENOSPC: 28,
    ESPIPE: 29,
    EROFS: 30,
    EPIPE: 32,
    ENAMETOOLONG: 36,
    ELOOP: 40,
  },
};

const STANDARD_STREAMS = 3;
/** How long to wait before trying again a descriptor that another program made non-blocking. */
const RETRY_MILLISECONDS = 2;

/** Gives the negated `errno` for a failure. */
function attempt(action: () => unknown): number {
  for (;;) {
    try {
      return Number(action() ?? 0);
    } catch (error) {
      const { code = "", errno } = error as NodeJS.ErrnoException;
      if (code === "EOF") return 0;
      if (code !== "EAGAIN") return -(ERRNO[code as keyof typeof ERRNO] ?? (errno ? ERRNO.EIO : ERRNO.EINVAL));
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}

interface OpenFile {
  /** Null for a pipe or a terminal. */
  position: number | null;
  readonly appends: boolean;
}

export class Files {
  /** A program may use only these. The other descriptors belong to the process that it runs in. */
  readonly #open = new Map<number, OpenFile>([0, 1, 2].map((stream) => [stream, { position: null, appends: false }]));

  #with(descriptor: number, action: (file: OpenFile) => unknown): number {
    const file = this.#open.get(descriptor);
    return file ? attempt(() => action(file)) : -ERRNO.EBADF;
  }

  open(path: Uint8Array, mode: number): number {
    if (MODES[mode] === undefined) return -ERRNO.EINVAL;
    return attempt(() => {
      const descriptor = fs.openSync(Buffer.from(path), MODES[mode]);
      const status = fs.fstatSync(descriptor);
      if (status.isDirectory()) {
        fs.closeSync(descriptor);
        return -ERRNO.EISDIR;
      }
      this.#open.set(descriptor, { position: status.isFile() ? 0 : null, appends: mode === APPEND });
      return descriptor;
    });
  }

  close(descriptor: number): number {
    if (descriptor >= 0 && descriptor < STANDARD_STREAMS) return 0;
    return this.#open.delete(descriptor) ? attempt(() => fs.closeSync(descriptor)) : -ERRNO.EBADF;
  }

  read(descriptor: number, buffer: Uint8Array): number {
    return this.#with(descriptor, (file) => {
      const count = fs.readSync(descriptor, buffer, 0, buffer.length, file.position);
      if (file.position !== null) file.position += count;
      return count;
    });
  }

  write(descriptor: number, bytes: Uint8Array): number {
    let done = 0;
    return this.#with(descriptor, (file) => {
      while (done < bytes.length) {
        const count = fs.writeSync(descriptor, bytes, done, bytes.length - done, file.appends ? null : file.position);
        done += count;
        if (file.position !== null)
          file.position = file.appends ? fs.fstatSync(descriptor).size : file.position + count;
      }
      return done;
    });
  }

  seek(descriptor: number, offset: number, origin: number): number {
    return this.#with(descriptor, (file) => {
      if (file.position === null) return -ERRNO.ESPIPE;
      const position = offset + (origin === 0 ? 0 : origin === 1 ? file.position : fs.fstatSync(descriptor).size);
      if (position < 0) return -ERRNO.EINVAL;
      file.position = position;
      return position;
    });
  }

  truncate(descriptor: number, length: number): number {
    return length < 0 ? -ERRNO.EINVAL : this.#with(descriptor, () => fs.ftruncateSync(descriptor, length));
  }

  remove(path: Uint8Array): number {
    return attempt(() => fs.unlinkSync(Buffer.from(path)));
  }
}

/** Primops that reach the operating system, by way of the session's host. */
import type { Host } from "../host/host.ts";
import { Exit } from "../machine/outcome.ts";
import { type Bytes, bytesIn, viewOf, type Whole, word } from "../machine/values.ts";

const joined = (texts: readonly string[]): Bytes => viewOf(Buffer.from(texts.map((text) => `${text}\0`).join("")));
const part = (bytes: Bytes, offset: number, count: number) => bytesIn(bytes).subarray(offset, offset + count);

function processorTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) * 1000;
}

export function systemPrimops(host: Host) {
  return {
    "openFile#": (path: Bytes, mode: number) => host.files.open(bytesIn(path), mode),
    "closeFile#": (descriptor: number) => host.files.close(descriptor),
    "readFile#": (descriptor: number, buffer: Bytes, offset: number, count: number) =>
      host.read(descriptor, part(buffer, offset, count)),
    "writeFile#": (descriptor: number, buffer: Bytes, offset: number, count: number) =>
      host.write(descriptor, part(buffer, offset, count)),
    "seekFile#": (descriptor: number, offset: Whole, origin: number) =>
      host.files.seek(descriptor, Number(offset), origin),
    "truncateFile#": (descriptor: number, length: Whole) => host.files.truncate(descriptor, Number(length)),
    "removeFile#": (path: Bytes) => host.files.remove(bytesIn(path)),
    "isTerminal#": (descriptor: number) => (host.isTerminal(descriptor) ? 1 : 0),
    "writeByte#": (descriptor: number, byte: Whole) =>
      host.write(descriptor, Uint8Array.of(Number(BigInt(byte) & 255n))),
    "programArguments#": () => joined(host.arguments),
    "programEnvironment#": () => joined(Object.entries(process.env).map(([name, value]) => `${name}=${value}`)),
    "readClock#": (clock: number) => (clock === 0 ? processorTime() : word(process.hrtime.bigint())),
    "exitProgram#": (status: Whole) => {
      throw new Exit(Number(status));
    },
  };
}

/**
 * Primops that reach the operating system. They do no buffering and no decoding. A failure gives the negated Linux
 * `errno`. A path or other text is the whole of a byte array, without a closing zero.
 */
import { CALL_COST, pure, writes } from "./primop.ts";

const WORLD = "State# RealWorld";
const BUFFER = "MutableByteArray# RealWorld";
const system = (parameters: readonly string[], results = "Int#") =>
  writes([...parameters, WORLD, `(# ${WORLD}, ${results} #)`].join(" -> "), CALL_COST);

export const systemPrimops = {
  // The modes are 0: read, 1: write, 2: append, 3: read and write, 4: as 3, but only if the file is new.
  "openFile#": system(["ByteArray#", "Int#"]),
  "closeFile#": system(["Int#"]),
  // The descriptor, the buffer, an offset and a count. Both give the bytes moved; a write moves them all.
  "readFile#": system(["Int#", BUFFER, "Int#", "Int#"]),
  "writeFile#": system(["Int#", BUFFER, "Int#", "Int#"]),
  // The descriptor, an offset, and 0: from the start, 1: from here, 2: from the end. Gives the new position.
  "seekFile#": system(["Int#", "Int#", "Int#"]),
  "truncateFile#": system(["Int#", "Int#"]),
  "removeFile#": system(["ByteArray#"]),
  "isTerminal#": system(["Int#"]),
  // Writes one byte to a descriptor at once: enough for a small language to print.
  "writeByte#": system(["Int#", "Int#"]),
  // The program's name and arguments, and the `NAME=value` entries of its environment, each followed by a zero.
  "programArguments#": system([], "ByteArray#"),
  "programEnvironment#": system([], "ByteArray#"),
  // In nanoseconds. The clocks are 0: this process's processor time, 1: monotonic.
  "readClock#": system(["Int#"]),
  // Ends the program with this status, or, for a negative one, by that signal.
  "exitProgram#": writes(`Int# -> ${WORLD} -> ${WORLD}`, CALL_COST),
  // Of a positive finite number: the shortest `digits` and an `exponent` with `digits * 10 ^ exponent` reading back
  // as that number, and strictly inside its rounding interval.
  "shortestDouble#": pure("Double# -> (# Word#, Int# #)", CALL_COST),
  "shortestFloat#": pure("Float# -> (# Word#, Int# #)", CALL_COST),
};

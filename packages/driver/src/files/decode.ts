/**
 * Turns the bytes of a file into text, however an editor saved it: UTF-8 with a byte-order mark or without, UTF-16 or
 * UTF-32, and any line ends. A byte that is not UTF-8 becomes U+DC00 plus that byte: it does no harm in a comment, and
 * a reader that finds one elsewhere can say where it is.
 */
import { isUtf8 } from "node:buffer";

export function decodeText(bytes: Buffer): string {
  return normaliseText(decodeCharacters(bytes));
}

export function normaliseText(text: string): string {
  const unmarked = text.charCodeAt(0) === 0xfeff ? text.replace(/^\ufeff+/, "") : text;
  return unmarked.includes("\r") ? unmarked.replace(/\r\r\n|\r\n?/g, "\n") : unmarked;
}

function decodeCharacters(bytes: Buffer): string {
  const [first, second, third, fourth] = bytes;
  if (first === 0xff && second === 0xfe && third === 0 && fourth === 0) return decodeUtf32(bytes, "readUInt32LE");
  if (first === 0 && second === 0 && third === 0xfe && fourth === 0xff) return decodeUtf32(bytes, "readUInt32BE");
  // No text starts with a zero character, so zeros beside the first characters tell UTF-16 even without a mark.
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && third && fourth === 0)) {
    return bytes.toString("utf16le");
  }
  if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0 && fourth)) {
    return Buffer.from(bytes.subarray(0, bytes.length & ~1))
      .swap16()
      .toString("utf16le");
  }
  return isUtf8(bytes) ? bytes.toString("utf8") : decodeAroundStrayBytes(bytes);
}

function decodeUtf32(bytes: Buffer, read: "readUInt32LE" | "readUInt32BE"): string {
  let text = "";
  for (let offset = 0; offset + 4 <= bytes.length; offset += 4) {
    const point = bytes[read](offset);
    text += point <= 0x10ffff ? String.fromCodePoint(point) : "\ufffd";
  }
  return text;
}

function decodeAroundStrayBytes(bytes: Buffer): string {
  let text = "";
  let start = 0;
  for (let offset = 0; offset < bytes.length; ) {
    const lead = bytes[offset];
    const length = lead < 0x80 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    if (length === 1 || isUtf8(bytes.subarray(offset, offset + length))) {
      offset += length;
    } else {
      text += bytes.toString("utf8", start, offset) + String.fromCharCode(0xdc00 + lead);
      start = ++offset;
    }
  }
  return text + bytes.toString("utf8", start);
}

/** Where the first byte that was not UTF-8 stands in a text, or -1. */
export function strayByteOffset(text: string): number {
  return text.search(/[\udc80-\udcff]/u);
}

import { expect, test } from "vitest";
import { decodeText } from "../src/files/decode.ts";
import { renderDiagnostic } from "../src/index.ts";

const text = "größe = '😀'\n\tx\n";
const utf32 = (it: string) =>
  Buffer.from(Uint32Array.from([...it], (character) => character.codePointAt(0) ?? 0).buffer);

test.each([
  ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
  ["CRLF", Buffer.from(text.replaceAll("\n", "\r\n"))],
  ["CR", Buffer.from(text.replaceAll("\n", "\r"))],
  ["UTF-16LE", Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16BE", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ["UTF-16LE with no mark", Buffer.from(text, "utf16le")],
  ["UTF-32LE", utf32(`\ufeff${text}`)],
  ["UTF-32BE", utf32(`\ufeff${text}`).swap32()],
])("%s is decoded", (_, bytes) => expect(decodeText(bytes)).toBe(text));

test("a byte that is not UTF-8 is kept apart, and spoils nothing around it", () => {
  expect(
    decodeText(Buffer.concat([Buffer.from("é"), Buffer.from([0xe9]), Buffer.from("\n€"), Buffer.from([0xf0])])),
  ).toBe("é\udce9\n€\udcf0");
});

function rendered(source: string, line: number, column: number, endColumn: number): string[] {
  const span = { line, column, endLine: line, endColumn };
  return renderDiagnostic({ severity: "error", file: "A.hs", span, message: "Wrong.\nMore." }, source).split("\n");
}

test("the caret stands under its place, tabs or not", () => {
  expect(rendered(text, 2, 9, 10)).toEqual([
    "A.hs:2:9: error: Wrong.",
    "    More.",
    "  |",
    "2 |         x",
    "  |         ^",
    "",
  ]);
});

test("a very long line is cut around the caret", () => {
  const [, , , line, caret] = rendered(`${"a".repeat(5000)}HERE${"b".repeat(5000)}`, 1, 5001, 5005);
  expect(line.length).toBeLessThan(200);
  expect(caret.indexOf("^^^^")).toBe(line.indexOf("HERE"));
});

test("a program's text cannot drive the terminal", () => {
  expect(rendered("\x1b[2Jx", 1, 5, 6).join("")).not.toContain("\x1b");
});

/** Sets the flags for a condition, and says which condition code then means that it holds. */
import type { Condition, Operand } from "../cfg/instructions.ts";
import { LAYOUT } from "../layout/objects.ts";
import { BYTE, QUAD, XMM15 } from "./registers.ts";
import type { Writer } from "./writer.ts";

/** Each code with its negation, and with the code for exchanged operands. */
const CODES = {
  e: ["ne", "e"],
  ne: ["e", "ne"],
  l: ["ge", "g"],
  le: ["g", "ge"],
  g: ["le", "l"],
  ge: ["l", "le"],
  b: ["ae", "a"],
  be: ["a", "ae"],
  a: ["be", "b"],
  ae: ["b", "be"],
  o: ["no", "o"],
  no: ["o", "no"],
} as const;

export type ConditionCode = keyof typeof CODES;

export const negate = (code: ConditionCode): ConditionCode => CODES[code][0];

type Test = (writer: Writer, first: Operand, second: Operand) => ConditionCode;

const words =
  (code: ConditionCode): Test =>
  (writer, first, second) => {
    const swaps = typeof first !== "number" && typeof second === "number";
    const left = QUAD[writer.inRegister(swaps ? second : first)];
    const right = swaps ? first : second;
    writer.line(right === 0n ? `test ${left},${left}` : `cmp ${writer.source(right)},${left}`);
    return swaps ? CODES[code][1] : code;
  };

/** An unordered comparison looks like "below", so only "above" is asked, with the operands exchanged if need be. */
const ordered =
  (mnemonic: string, code: ConditionCode, swaps: boolean): Test =>
  (writer, first, second) => {
    const left = writer.inRegister(swaps ? second : first, XMM15);
    writer.line(`${mnemonic} ${writer.floatingSource(swaps ? first : second)},${QUAD[left]}`);
    return code;
  };

/** Equality needs two flags, which a comparison to a mask brings down to one. */
const masked =
  (mnemonic: string): Test =>
  (writer, first, second) => {
    writer.move(XMM15, first);
    writer.line(`${mnemonic} ${writer.floatingSource(second)},%xmm15\nmovd %xmm15,%r11d\ntest %r11d,%r11d`);
    return "ne";
  };

const tests: Record<Condition, Test> = {
  equal: words("e"),
  unequal: words("ne"),
  less: words("l"),
  atMost: words("le"),
  greater: words("g"),
  atLeast: words("ge"),
  lessUnsigned: words("b"),
  atMostUnsigned: words("be"),
  greaterUnsigned: words("a"),
  atLeastUnsigned: words("ae"),
  equalDouble: masked("cmpeqsd"),
  unequalDouble: masked("cmpneqsd"),
  lessDouble: ordered("ucomisd", "a", true),
  atMostDouble: ordered("ucomisd", "ae", true),
  greaterDouble: ordered("ucomisd", "a", false),
  atLeastDouble: ordered("ucomisd", "ae", false),
  equalFloat: masked("cmpeqss"),
  unequalFloat: masked("cmpneqss"),
  lessFloat: ordered("ucomiss", "a", true),
  atMostFloat: ordered("ucomiss", "ae", true),
  greaterFloat: ordered("ucomiss", "a", false),
  atLeastFloat: ordered("ucomiss", "ae", false),
  anyBits: (writer, value, mask) => {
    const names = typeof mask === "bigint" && mask >= 0n && mask < 256n ? BYTE : QUAD;
    writer.line(`test ${writer.source(mask)},${names[writer.inRegister(value)]}`);
    return "ne";
  },
  hasTag: (writer, value, tag) => {
    writer.line(`lea -${tag}(${QUAD[writer.inRegister(value)]}),%r11d\ntest $${LAYOUT.TAG_MASK},%r11b`);
    return "e";
  },
  overflow: () => "o",
};

export function emitCondition(writer: Writer, condition: Condition, operands: readonly Operand[]): ConditionCode {
  return tests[condition](writer, operands[0], operands[1]);
}

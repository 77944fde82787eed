/** The instructions for each operation. A result may share its register with any operand. */
import type { Operand, Operation } from "../cfg/instructions.ts";
import { LAYOUT } from "../layout/objects.ts";
import type { Location } from "../registers/locations.ts";
import { BYTE, LONG, QUAD, R11, RAX, RCX, RDX, SHORT, XMM15 } from "./registers.ts";
import { fitsImmediateField, type Writer } from "./writer.ts";

type Emit = (writer: Writer, result: Location, first: Operand, second: Operand) => void;

const isSmall = (operand: Operand): operand is bigint => typeof operand === "bigint" && fitsImmediateField(operand);

/** The machine overwrites its first operand, so that is copied to the result unless the second is there. */
const twoAddress =
  (mnemonic: string, commutes: boolean, floating = false): Emit =>
  (writer, result, first, second) => {
    const swaps = commutes && (second === result || typeof first !== "number");
    const [left, right] = swaps ? [second, first] : [first, second];
    const work = right !== result || left === result ? result : floating ? XMM15 : R11;
    writer.move(work, left);
    writer.line(`${mnemonic} ${floating ? writer.floatingSource(right) : writer.source(right)},${QUAD[work]}`);
    writer.move(result, work);
  };

const addInPlace = twoAddress("add", true);
const subtractInPlace = twoAddress("sub", false);
const multiplyInPlace = twoAddress("imul", true);
const andInPlace = twoAddress("and", true);

const add: Emit = (writer, result, first, second) => {
  const [left, right] = typeof first === "number" ? [first, second] : [second, first];
  if (typeof left !== "number" || left === result || right === result) addInPlace(writer, result, left, right);
  else if (typeof right === "number") writer.line(`lea (${QUAD[left]},${QUAD[right]}),${QUAD[result]}`);
  else if (isSmall(right)) writer.line(`lea ${right}(${QUAD[left]}),${QUAD[result]}`);
  else addInPlace(writer, result, left, right);
};

const multiplyChecked: Emit = (writer, result, first, second) => {
  const [left, right] = typeof first === "number" ? [first, second] : [second, first];
  if (typeof left === "number" && isSmall(right)) writer.line(`imul $${right},${QUAD[left]},${QUAD[result]}`);
  else multiplyInPlace(writer, result, left, right);
};

const shift =
  (mnemonic: string): Emit =>
  (writer, result, value, count) => {
    if (typeof count === "bigint") {
      writer.move(result, value);
      writer.line(`${mnemonic} $${count & 63n},${QUAD[result]}`);
      return;
    }
    const work = result === RCX || result === count ? R11 : result;
    writer.move(work, value);
    writer.move(RCX, count);
    writer.line(`${mnemonic} %cl,${QUAD[work]}`);
    writer.move(result, work);
  };

const shiftLeft = shift("shl");

const multiply: Emit = (writer, result, first, second) => {
  const [left, right] = typeof first === "number" ? [first, second] : [second, first];
  if (typeof left !== "number" || typeof right !== "bigint" || right <= 0n) {
    multiplyChecked(writer, result, left, right);
  } else if (right === 2n || right === 3n || right === 5n || right === 9n) {
    writer.line(`lea (${QUAD[left]},${QUAD[left]},${right - 1n}),${QUAD[result]}`);
  } else if ((right & (right - 1n)) === 0n) {
    shiftLeft(writer, result, left, BigInt(right.toString(2).length - 1));
  } else {
    multiplyChecked(writer, result, left, right);
  }
};

const inPlace =
  (mnemonic: string): Emit =>
  (writer, result, value) => {
    writer.move(result, value);
    writer.line(`${mnemonic} ${QUAD[result]}`);
  };

const converting =
  (mnemonic: string, from: readonly string[], to: readonly string[], scratch = R11): Emit =>
  (writer, result, value) =>
    writer.line(`${mnemonic} ${from[writer.inRegister(value, scratch)]},${to[result]}`);

/** These keep the upper half of their result, and would otherwise wait for whatever last wrote it. */
const merging =
  (mnemonic: string, scratch: Location): Emit =>
  (writer, result, value) => {
    const source = writer.inRegister(value, scratch);
    if (source !== result) writer.move(result, 0n);
    writer.line(`${mnemonic} ${QUAD[source]},${QUAD[result]}`);
  };

/** One operand goes to `rax`. The other must be out of the way of both halves. */
const wide =
  (instructions: string): Emit =>
  (writer, _result, first, second) => {
    const other = typeof second === "number" && second !== RAX && second !== RDX ? second : R11;
    writer.move(other, second);
    writer.move(RAX, first);
    writer.line(`${instructions} ${QUAD[other]}`);
  };

/** A scan finds no bit in zero, so that case gets its answer by a conditional move. */
const scanning =
  (mnemonic: string, ofZero: number, after: string): Emit =>
  (writer, result, value) => {
    const name = QUAD[result];
    writer.line(`${mnemonic} ${QUAD[writer.inRegister(value)]},${name}\nmov $${ofZero},%r11d\ncmovz %r11,${name}`);
    if (after) writer.line(`${after},${name}`);
  };

function masking(mnemonic: string, mask: bigint): Emit {
  const emit = twoAddress(mnemonic, false, true);
  return (writer, result, value) => emit(writer, result, value, mask);
}

const operations: Record<Operation, Emit> = {
  add,
  subtract: (writer, result, first, second) =>
    isSmall(second) ? add(writer, result, first, -second) : subtractInPlace(writer, result, first, second),
  multiply,
  and: (writer, result, first, second) =>
    second === 0xffffffffn
      ? operations.zeroExtend32(writer, result, first, second)
      : andInPlace(writer, result, first, second),
  or: twoAddress("or", true),
  xor: twoAddress("xor", true),
  negate: inPlace("neg"),
  not: inPlace("not"),
  shiftLeft,
  shiftRight: shift("shr"),
  shiftRightSigned: shift("sar"),
  rotateRight: shift("ror"),
  countOnes: converting("popcnt", QUAD, QUAD),
  leadingZeros: scanning("bsr", 127, "xor $63"),
  trailingZeros: scanning("bsf", 64, ""),
  swapBytes: inPlace("bswap"),
  toImmediate: (writer, result, value) =>
    writer.line(
      `lea ${LAYOUT.IMMEDIATE_TAG}(,${QUAD[writer.inRegister(value)]},${1 << LAYOUT.TAG_BITS}),${QUAD[result]}`,
    ),
  signExtend8: converting("movsbq", BYTE, QUAD),
  signExtend16: converting("movswq", SHORT, QUAD),
  signExtend32: converting("movslq", LONG, QUAD),
  zeroExtend8: converting("movzbl", BYTE, LONG),
  zeroExtend16: converting("movzwl", SHORT, LONG),
  zeroExtend32: converting("mov", LONG, LONG),
  addChecked: addInPlace,
  subtractChecked: subtractInPlace,
  multiplyChecked,
  divideSigned: wide("cqo\nidiv"),
  divide: wide("xor %edx,%edx\ndiv"),
  multiplyWideSigned: wide("imul"),
  multiplyWide: wide("mul"),

  addDouble: twoAddress("addsd", true, true),
  subtractDouble: twoAddress("subsd", false, true),
  multiplyDouble: twoAddress("mulsd", true, true),
  divideDouble: twoAddress("divsd", false, true),
  negateDouble: masking("xorps", -(2n ** 63n)),
  absoluteDouble: masking("andps", 2n ** 63n - 1n),
  rootDouble: merging("sqrtsd", XMM15),
  intToDouble: merging("cvtsi2sd", R11),
  truncateDouble: converting("cvttsd2si", QUAD, QUAD, XMM15),
  bitsOfDouble: (writer, result, value) => writer.move(result, value),
  bitsToDouble: (writer, result, value) => writer.move(result, value),
  addFloat: twoAddress("addss", true, true),
  subtractFloat: twoAddress("subss", false, true),
  multiplyFloat: twoAddress("mulss", true, true),
  divideFloat: twoAddress("divss", false, true),
  negateFloat: masking("xorps", 2n ** 31n),
  absoluteFloat: masking("andps", 2n ** 31n - 1n),
  rootFloat: merging("sqrtss", XMM15),
  intToFloat: merging("cvtsi2ss", R11),
  truncateFloat: converting("cvttss2si", QUAD, QUAD, XMM15),
  bitsOfFloat: converting("movd", QUAD, LONG, XMM15),
  bitsToFloat: converting("movd", LONG, QUAD),
  doubleToFloat: merging("cvtsd2ss", XMM15),
  floatToDouble: merging("cvtss2sd", XMM15),
};

export function emitOperation(
  writer: Writer,
  operation: Operation,
  result: Location,
  operands: readonly Operand[],
): void {
  operations[operation](writer, result, operands[0], operands[1]);
}

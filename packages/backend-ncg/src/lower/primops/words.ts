/** The primops on `Int#`, `Word#` and `Char#`. */
import { NONE, type WordOperation } from "../../cfg/instructions.ts";
import { divideSigned, divideUnsigned } from "./division.ts";
import {
  comparing,
  computing,
  family,
  identity,
  type Lowering,
  RELATION_NAMES,
  RELATIONS,
  unsigned,
} from "./lowering.ts";

const WIDTHS = ["8", "16", "32"] as const;

const withOverflow =
  (operation: WordOperation): Lowering =>
  (builder, operands) => [builder.compute(operation, operands), builder.compare("overflow", NONE)];

const second =
  (lowering: Lowering): Lowering =>
  (builder, operands, use) => [lowering(builder, operands, use)[1]];

export const wordLowerings = {
  "+#": computing("add"),
  "-#": computing("subtract"),
  "*#": computing("multiply"),
  "negateInt#": computing("negate"),
  "quotInt#": divideSigned,
  "remInt#": second(divideSigned),
  "quotRemInt#": divideSigned,
  "addIntC#": withOverflow("addChecked"),
  "subIntC#": withOverflow("subtractChecked"),
  "mulIntMayOflo#": second(withOverflow("multiplyChecked")),
  "andI#": computing("and"),
  "orI#": computing("or"),
  "xorI#": computing("xor"),
  "notI#": computing("not"),
  "uncheckedIShiftL#": computing("shiftLeft"),
  "uncheckedIShiftRA#": computing("shiftRightSigned"),
  "uncheckedIShiftRL#": computing("shiftRight"),
  "==#": comparing("equal"),
  "/=#": comparing("unequal"),
  "<#": comparing("less"),
  "<=#": comparing("atMost"),
  ">#": comparing("greater"),
  ">=#": comparing("atLeast"),
  ...family("narrow", WIDTHS, "Int#", (width) => computing(`signExtend${width}`)),

  "plusWord#": computing("add"),
  "minusWord#": computing("subtract"),
  "timesWord#": computing("multiply"),
  "timesWord2#": (builder, operands) => builder.computePair("multiplyWide", operands),
  "plusWord2#": (builder, operands) => {
    const sum = builder.compute("add", operands);
    return [builder.compare("lessUnsigned", [sum, operands[0]]), sum];
  },
  "quotWord#": divideUnsigned,
  "remWord#": second(divideUnsigned),
  "quotRemWord#": divideUnsigned,
  "and#": computing("and"),
  "or#": computing("or"),
  "xor#": computing("xor"),
  "not#": computing("not"),
  "uncheckedShiftL#": computing("shiftLeft"),
  "uncheckedShiftRL#": computing("shiftRight"),
  "popCnt#": computing("countOnes"),
  "clz#": computing("leadingZeros"),
  "ctz#": computing("trailingZeros"),
  "byteSwap#": computing("swapBytes"),
  ...family("", RELATION_NAMES, "Word#", (name) => comparing(unsigned(RELATIONS[name]))),
  ...family("narrow", WIDTHS, "Word#", (width) => computing(`zeroExtend${width}`)),

  "int2Word#": identity,
  "word2Int#": identity,
  "ord#": identity,
  "chr#": identity,
  ...family("", RELATION_NAMES, "Char#", (name) => comparing(unsigned(RELATIONS[name]))),
} satisfies Record<string, Lowering>;

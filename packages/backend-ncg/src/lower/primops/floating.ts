/** The primops on `Double#` and `Float#`. */
import type { Precision } from "../../cfg/instructions.ts";
import { calling, comparing, computing, family, type Lowering, RELATION_NAMES, RELATIONS } from "./lowering.ts";

const LIBM = [
  ...(["exp", "expm1", "log", "log1p", "sin", "cos", "tan", "asin", "acos", "atan"] as const),
  ...(["sinh", "cosh", "tanh", "asinh", "acosh", "atanh"] as const),
];

/** A word with its top bit set is halved first. The bit that drops out is kept, so that it is rounded only once. */
const fromUnsigned =
  (precision: Precision): Lowering =>
  (builder, [word], { classes: [valueClass] }) => {
    const result = builder.newValue(valueClass);
    const [large, done] = [builder.newBlock(), builder.newBlock([result])];
    builder.leaveWhen("less", [word, 0n], true, large);
    builder.jump(done, [builder.compute(`intTo${precision}`, [word], valueClass)]);
    builder.enter(large);
    const halved = builder.compute("or", [
      builder.compute("shiftRight", [word, 1n]),
      builder.compute("and", [word, 1n]),
    ]);
    const half = builder.compute(`intTo${precision}`, [halved], valueClass);
    builder.jump(done, [builder.compute(`add${precision}`, [half, half], valueClass)]);
    builder.enter(done);
    return [result];
  };

export const floatingLowerings = {
  "+##": computing("addDouble"),
  "-##": computing("subtractDouble"),
  "*##": computing("multiplyDouble"),
  "/##": computing("divideDouble"),
  "**##": calling("pow"),
  "negateDouble#": computing("negateDouble"),
  "fabsDouble#": computing("absoluteDouble"),
  "sqrtDouble#": computing("rootDouble"),
  ...family("", LIBM, "Double#", (name) => calling(name)),
  "==##": comparing("equalDouble"),
  "/=##": comparing("unequalDouble"),
  "<##": comparing("lessDouble"),
  "<=##": comparing("atMostDouble"),
  ">##": comparing("greaterDouble"),
  ">=##": comparing("atLeastDouble"),

  "plusFloat#": computing("addFloat"),
  "minusFloat#": computing("subtractFloat"),
  "timesFloat#": computing("multiplyFloat"),
  "divideFloat#": computing("divideFloat"),
  "powerFloat#": calling("powf"),
  "negateFloat#": computing("negateFloat"),
  "fabsFloat#": computing("absoluteFloat"),
  "sqrtFloat#": computing("rootFloat"),
  ...family("", LIBM, "Float#", (name) => calling(`${name}f`)),
  ...family("", RELATION_NAMES, "Float#", (name) => comparing(`${RELATIONS[name]}Float`)),

  "int2Double#": computing("intToDouble"),
  "int2Float#": computing("intToFloat"),
  "word2Double#": fromUnsigned("Double"),
  "word2Float#": fromUnsigned("Float"),
  "double2Int#": computing("truncateDouble"),
  "float2Int#": computing("truncateFloat"),
  "double2Float#": computing("doubleToFloat"),
  "float2Double#": computing("floatToDouble"),
  "doubleToBits#": computing("bitsOfDouble"),
  "bitsToDouble#": computing("bitsToDouble"),
  "floatToBits#": computing("bitsOfFloat"),
  "bitsToFloat#": computing("bitsToFloat"),
  "shortestDouble#": calling(),
  "shortestFloat#": calling(),
} satisfies Record<string, Lowering>;

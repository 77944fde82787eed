/** Derived comparisons take a wide constructor's fields in groups, and must agree with those of a list. */
import { expect, test } from "vitest";
import { project, whittle } from "../command.ts";

const WIDTH = 81;
const positions = Array.from({ length: WIDTH }, (_, index) => index);

const source = `
data Wide a = Before | Wide ${positions.map(() => "a").join(" ")} | After a deriving (Eq, Ord)

wide :: (Int -> a) -> Wide a
wide field = Wide ${positions.map((index) => `(field ${index})`).join(" ")}

outcomes :: Ord a => a -> a -> (Ordering, [Bool])
outcomes a b = (compare a b, [a == b, a /= b, a < b, a <= b, a > b, a >= b])

main :: IO ()
main = do
  let one place = \\index -> fromEnum (index == place)
      places = [0 .. ${WIDTH}]
      asList field = map field (init places)
      agree f g = outcomes (wide f) (wide g) == outcomes (asList f) (asList g)
      nanAt place = wide (\\index -> if index == place then 0 / 0 else 0 :: Double)
  print (and [agree (one p) (one q) | p <- places, q <- places])
  print (outcomes (wide (\\index -> if index > 45 then undefined else one 45 index)) (wide (const 0)))
  print (outcomes Before (wide id), outcomes (After 0) (wide id))
  print (outcomes (nanAt 39) (nanAt 39), outcomes (nanAt ${WIDTH - 1}) (nanAt ${WIDTH - 1}))
`;

test.each(["-O0", "-O2"])("Eq and Ord of a wide constructor at %s", async (level) => {
  const folder = project({ "Main.hs": source });
  const { stdout, stderr } = await whittle(folder, ["run", "Main.hs", level, "--lint", "--no-config"]);
  expect(stderr).toBe("");
  expect(stdout.trimEnd().split("\n")).toEqual([
    "True",
    "(GT,[False,True,False,False,True,True])",
    "((LT,[False,True,True,True,False,False]),(GT,[False,True,False,False,True,True]))",
    "((GT,[False,True,False,True,False,True]),(GT,[False,True,False,True,False,True]))",
  ]);
});

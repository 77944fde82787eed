/** Makes up a program of many modules, in layers, each module with data, a class instance and functions of several kinds. */

const MODULES_IN_A_LAYER = 10;

/** @param {number} index */
export const moduleName = (index) => `Layer${Math.floor(index / MODULES_IN_A_LAYER)}.Part${index % MODULES_IN_A_LAYER}`;

/** @param {number} index */
export const fileName = (index) => `${moduleName(index).replace(".", "/")}.hs`;

/**
 * Up to three modules of the layer below.
 * @param {number} index
 */
function importsOf(index) {
  const below = index - (index % MODULES_IN_A_LAYER) - MODULES_IN_A_LAYER;
  return below < 0 ? [] : [0, 1, 4].map((step) => below + ((index + step) % MODULES_IN_A_LAYER));
}

/**
 * `salt` is a constant in the body of a recursive function: another value for it is an edit to that body.
 * @param {number} index
 * @param {number} salt
 */
export function moduleText(index, salt = 1) {
  const imports = importsOf(index);
  return `module ${moduleName(index)} (Item (..), scale, walk, weigh, result) where

import Data.List (foldl', sortBy)
${imports.map((other) => `import qualified ${moduleName(other)} as M${other}\n`).join("")}
data Item = Plain !Int | Pair Int Int | Group [Item]
  deriving (Eq, Show)

instance Semigroup Item where
  Group left <> right = Group (right : left)
  left <> right = Group [left, right]

scale :: Int -> Int
scale n = n * ${index + 3} + ${index % 7}

walk :: Int -> Int -> Int
walk 0 total = total
walk n total
  | even n = walk (n - 1) ((total * 31 + ${salt}) \`mod\` 1000003)
  | otherwise = walk (n - 1) (total + scale n)

weigh :: Item -> Int
weigh (Plain n) = n
weigh (Pair a b) = max a b - min a b
weigh (Group items) = foldl' (\\total item -> total + weigh item) 0 items

items :: Int -> [Item]
items n = sortBy (\\a b -> compare (weigh a) (weigh b)) [if odd k then Plain k else Pair k (scale k) | k <- [1 .. n]]

result :: Int
result = (${[`walk 20 (weigh (foldr1 (<>) (items 9)))`, ...imports.map((it) => `M${it}.scale (M${it}.walk 3 M${it}.result)`)].join(" + ")}) \`mod\` 1000003
`;
}

/**
 * @param {number} count
 * @returns {{ [file: string]: string }}
 */
export function generatedProgram(count) {
  const all = Array.from({ length: count }, (_, index) => index);
  const top = all.slice(-MODULES_IN_A_LAYER).map(moduleName);
  const main = `${top.map((name) => `import qualified ${name}\n`).join("")}
main :: IO ()
main = print (sum [${top.map((name) => `${name}.result`).join(", ")}])
`;
  return { ...Object.fromEntries(all.map((index) => [fileName(index), moduleText(index)])), "Main.hs": main };
}

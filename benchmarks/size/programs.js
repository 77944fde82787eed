/** Programs that are large in one way each. Each prints a result that depends on all of it. */

const range = (/** @type {number} */ count) => Array.from({ length: count }, (_, index) => index);
const lines = (/** @type {(string | string[])[]} */ ...parts) => `${parts.flat().join("\n")}\n`;

/** @param {number} count */
function listLiteral(count) {
  const elements = range(count).map((index) => (index * 7919) % 10007);
  return lines("numbers :: [Int]", `numbers = [${elements.join(", ")}]`, "main = print (sum numbers)");
}

/** @param {number} count */
function tableLiteral(count) {
  const rows = range(count).map((index) => `(${index}, "row ${index}", ${index}.5)`);
  return lines(
    `table = [${rows.join("\n  , ")}]`,
    "main = print (sum [fromIntegral (n + length s) + x | (n, s, x) <- table])",
  );
}

/** @param {number} count */
function doBlock(count) {
  const statement = (/** @type {number} */ index) =>
    [
      `  modifyIORef total (+ ${index})`,
      `  x${index} <- readIORef total`,
      `  let y${index} = x${index - 1} \`mod\` 97`,
      `  putStrLn ("step ${index}: " ++ show y${index - 1})`,
    ][index % 4];
  return lines(
    "import Data.IORef",
    "main :: IO ()",
    "main = do",
    "  total <- newIORef (0 :: Int)",
    range(count).map(statement),
  );
}

/** @param {number} count */
function functions(count) {
  const define = (/** @type {number} */ index) => [
    `f${index} :: Int -> Int`,
    `f${index} n = if n > ${index + 50} then f${index >> 1} (n - 3) else f${index - 1} (n + ${index % 7})`,
  ];
  return lines(
    "f0 :: Int -> Int",
    "f0 n = n",
    range(count).slice(1).flatMap(define),
    `main = getContents >>= print . f${count - 1} . length`,
  );
}

/**
 * @param {number} count
 * @param {boolean} fields
 */
function constructors(count, fields) {
  const names = range(count).map((index) => `C${index}`);
  const applied = names.map((name, index) => (fields ? `${name} ${index}` : name));
  return lines(
    `data T = ${names.map((name) => (fields ? `${name} Int` : name)).join("\n  | ")}`,
    "  deriving (Eq, Ord, Show)",
    `values = [${applied.join(", ")}]`,
    "main = print (maximum values, length (filter (== last values) values), length (show values))",
  );
}

/** @param {number} count */
function record(count) {
  const kinds = [
    ["Int", "1"],
    ["String", '"a"'],
    ["Double", "0.5"],
  ];
  return lines(
    `data R = R { ${range(count)
      .map((index) => `field${index} :: ${kinds[index % 3][0]}`)
      .join("\n  , ")} }`,
    "  deriving (Eq, Ord, Show)",
    `one = R ${range(count)
      .map((index) => kinds[index % 3][1])
      .join(" ")}`,
    `other = one { field${count - 3 - (count % 3)} = 2 }`,
    "main = print (one == other, compare one other, one < other, field0 other, length (show other))",
  );
}

/** @param {number} count */
function nestedLets(count) {
  const bindings = range(count).map((index) => `  let x${index + 1} = x${index} * 3 \`mod\` 1009 + x${index >> 1} in`);
  return lines("f :: Int -> Int", "f x0 =", bindings, `  x${count}`, "main = getContents >>= print . f . length");
}

/** @param {number} count */
function nestedParentheses(count) {
  const opening = range(count).map((index) => `(${index % 9} ${index % 2 ? "+" : "-"} x * `);
  return lines(
    "f :: Int -> Int",
    `f x = ${opening.join("")}x${")".repeat(count)}`,
    "main = getContents >>= print . f . (+ 3) . length",
  );
}

/** @type {{ name: string, size: number, generate(count: number): string }[]} */
export const programs = [
  { name: "list", size: 20000, generate: listLiteral },
  { name: "table", size: 5000, generate: tableLiteral },
  { name: "do", size: 5000, generate: doBlock },
  { name: "functions", size: 10000, generate: functions },
  { name: "enumeration", size: 1000, generate: (count) => constructors(count, false) },
  { name: "constructors", size: 1000, generate: (count) => constructors(count, true) },
  { name: "record", size: 300, generate: record },
  { name: "lets", size: 1000, generate: nestedLets },
  { name: "parentheses", size: 1000, generate: nestedParentheses },
];

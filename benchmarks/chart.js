/** Draws ratios to GHC as bars that start from 1, on a logarithmic scale: a gain goes left, and a loss right. */

/** @typedef {{ name: string, ratios: readonly number[] }} Row */

const [NAMES_WIDTH, COLUMN_WIDTH, ROW_HEIGHT, TOP] = [130, 180, 22, 58];
const PIXELS_PER_DOUBLING = 40;
/** A bar stops here, and its figure tells the rest. */
const LONGEST_BAR = 84;

/** @param {string} text */
const escaped = (text) => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
/** @param {number} column */
const middleOf = (column) => NAMES_WIDTH + (column + 0.5) * COLUMN_WIDTH;

/**
 * @param {number} ratio
 * @param {number} column
 * @param {number} top
 */
function bar(ratio, column, top) {
  const length = Math.round(Math.min(Math.abs(Math.log2(ratio)) * PIXELS_PER_DOUBLING, LONGEST_BAR));
  const middle = middleOf(column);
  const [left, colour, label, anchor] =
    ratio > 1 ? [middle, "#d1453b", middle - 5, "end"] : [middle - length, "#2f7fd6", middle + 5, "start"];
  return `<rect x="${left}" y="${top + 4}" width="${length}" height="${ROW_HEIGHT - 8}" fill="${colour}"/><text x="${label}" y="${top + 15}" text-anchor="${anchor}">${ratio.toFixed(2)}</text>`;
}

/**
 * The last row is the summary.
 * @param {readonly string[]} columns
 * @param {readonly Row[]} rows
 */
export function chart(columns, rows) {
  const [width, bottom] = [NAMES_WIDTH + columns.length * COLUMN_WIDTH, TOP + rows.length * ROW_HEIGHT];
  const title = "Whittle -O2 / GHC 9.0.2 -O2. Below 1, Whittle wins.";
  const axes = columns.map(
    (name, column) =>
      `<text x="${middleOf(column)}" y="${TOP - 10}" text-anchor="middle" font-weight="bold">${name}</text><path d="M${middleOf(column)} ${TOP}V${bottom}" stroke="#8a929c"/>`,
  );
  const lines = rows.map(({ name, ratios }, index) => {
    const top = TOP + index * ROW_HEIGHT;
    const bars = ratios.map((ratio, column) => bar(ratio, column, top)).join("");
    return `<g font-weight="${index === rows.length - 1 ? "bold" : "normal"}"><text x="12" y="${top + 15}">${escaped(name)}</text>${bars}</g>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${bottom + 10}" font-family="sans-serif" font-size="12" fill="#1c2128">
<title>${title}</title><rect width="100%" height="100%" fill="#fff"/><text x="12" y="22" font-size="14">${title}</text>
${[...axes, ...lines].join("\n")}
</svg>
`;
}

// Figures and Markdown tables.

/** @param {number[]} values */
export const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];

/** @param {number[]} values */
export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** @param {number[]} values */
const geometricMean = (values) => Math.exp(mean(values.map(Math.log)));

/**
 * Keeps whole numbers as they are, and rounds others to three digits or to a whole number.
 * @param {number} value
 */
export function figure(value) {
  return (value >= 100 ? Math.round(value) : Number(value.toPrecision(3))).toLocaleString("en", { maximumFractionDigits: 4 });
}

/** @param {(string | number)[]} cells */
export function row(...cells) {
  console.log(`| ${cells.map((cell) => (typeof cell === "number" ? figure(cell) : cell)).join(" | ")} |`);
}

/** @param {string[]} titles */
export function header(...titles) {
  row(...titles);
  console.log(`|---|${"--:|".repeat(titles.length - 1)}`);
}

/**
 * Prints the summary of some named lists of ratios. An empty list is left out.
 * @param {string} sentence
 * @param {string} title
 * @param {Record<string, number[]>} lists
 */
export function summary(sentence, title, lists) {
  console.log(`\n${sentence}\n`);
  header(title, "Geometric mean", "Lowest", "Highest");
  for (const [name, ratios] of Object.entries(lists)) {
    if (ratios.length > 0) row(name, geometricMean(ratios), Math.min(...ratios), Math.max(...ratios));
  }
}

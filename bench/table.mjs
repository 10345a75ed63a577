// Figures and Markdown tables.

/** @param {number[]} values */
export const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];

/** @param {number[]} values */
export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** @param {number[]} values */
export const geometricMean = (values) => Math.exp(mean(values.map(Math.log)));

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

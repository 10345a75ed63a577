/** How long a test waits for the page, in milliseconds. */
export const patience = Number(process.env.BROWSER_PATIENCE_MS ?? 90_000);

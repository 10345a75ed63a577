import { readFileSync } from "node:fs";

const manual = readFileSync(new URL("../docs/embedding.md", import.meta.url), "utf8");

/**
 * The Content-Security-Policy of the manual, for the site at a URL.
 * @param {string} url
 */
export function documentedPolicy(url) {
  const policy = /^default-src 'none';.*/m.exec(manual);
  if (!policy) throw new Error("docs/embedding.md gives no policy");
  return policy[0].replaceAll("https://example.org", new URL(url).origin);
}

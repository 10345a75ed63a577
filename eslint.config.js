import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist/", "release/", ".cache/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  { files: ["public/**"], languageOptions: { globals: { ...globals.browser, Go: "readonly" } } },
  { files: ["build/**", "bench/**", "browser/**"], languageOptions: { globals: globals.node } },
  // These also hold functions that run inside the page.
  { files: ["browser/**", "bench/browser.mjs", "bench/page.mjs", "bench/start.mjs"], languageOptions: { globals: globals.browser } },
];

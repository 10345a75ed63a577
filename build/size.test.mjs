import assert from "node:assert/strict";
import { test } from "node:test";
import { checkSize } from "./size.mjs";

test("a single file of more than 2.9 MB fails the build of a release, and no other", () => {
  assert.match(checkSize(2_900_000, {}), /2\.90 MB, with room for 0 kB/);
  assert.throws(() => checkSize(2_900_002, {}), /2 bytes over its limit/);
  for (const name of ["QUICK", "NO_REWRITE"]) assert.match(checkSize(4e6, { [name]: "1" }), /4\.00 MB\.$/);
});

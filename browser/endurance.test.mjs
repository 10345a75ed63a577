import assert from "node:assert/strict";
import { test } from "node:test";
import { rounds } from "./endurance.mjs";
import { equipped, open, spareWorkersEnd } from "./visit.mjs";

test("a late answer never overwrites a newer one, and no worker is left behind", async (t) => {
  const page = await open(t);
  assert.deepEqual(await rounds(page, 1, 20), []);
  await spareWorkersEnd(page);
  assert.deepEqual(await equipped(page), ["B20", "C20"]);
});

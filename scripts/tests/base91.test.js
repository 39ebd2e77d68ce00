import assert from "node:assert/strict";
import { test } from "node:test";
import { fromBase91, toBase91 } from "../build/base91.js";

test("bytes of any length come back from text that is safe in a script element", () => {
  for (const length of [...Array(30).keys(), 70_000]) {
    const bytes = Uint8Array.from({ length }, (_, at) => Math.imul(at + length, 2654435761) >>> 24);
    const text = toBase91(bytes);
    assert.match(text, /^[#-;=-~]*$/);
    assert.equal(text.length, 2 * Math.ceil((8 * length) / 13));
    assert.deepEqual(fromBase91(text, length), bytes);
  }
});

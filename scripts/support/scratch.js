import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/**
 * Runs `work` in a new folder outside the checkout, which is removed afterwards.
 * @param {(folder: string) => Promise<void>} work
 */
export function inScratchFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), "permwidth-"));
  // A program that has just been ended may still be writing its last files.
  return work(folder).finally(() => rmSync(folder, { recursive: true, maxRetries: 5 }));
}

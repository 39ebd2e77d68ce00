// Every story's slides, compiled. pdflatex exits 0 on an overfull box, so its log is read.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { writeBeamer } from "../www/picture/back-ends/beamer";
import { PALETTES } from "../www/picture/palette";
import { drawOrder } from "../www/shell/export/drawings";
import { staged } from "./stage";
import { LINKS, orderOf } from "./stories";

for (const [index, link] of LINKS.entries()) {
  test(`slides ${index + 1} have no overfull box: #${link.slice(-60)}`, async () => {
    const { scenes } = await staged(link, (show) =>
      drawOrder(orderOf(show, "slides", { scale: 1.35, forTex: true }), {}),
    );
    const file = (name) => test.info().outputPath(name);
    writeFileSync(file("slides.tex"), writeBeamer(scenes, PALETTES.light));
    execFileSync("pdflatex", ["-halt-on-error", "-interaction=batchmode", "slides.tex"], {
      cwd: file(""),
    });
    const log = readFileSync(file("slides.log"), "latin1");
    expect(log).not.toMatch(/Overfull|Missing character/);
    expect(log).toContain(`slides.pdf (${scenes.length} page`);
  });
}

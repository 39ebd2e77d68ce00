// Every story's slides, compiled. pdflatex exits 0 on an overfull box, so its log is read.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { writeBeamer } from "../www/picture/back-ends/beamer";
import { PALETTES } from "../www/picture/palette";
import { drawOrder } from "../www/shell/export/drawings";
import THE_PAPER from "../www/shell/lecture/the-paper.json" with { type: "json" };
import { downloaded, openFile } from "./exporting";
import { button, open } from "./page";
import { staged } from "./stage";
import { LINKS, orderOf } from "./stories";

function expectToCompile(document, pages) {
  const file = (name) => test.info().outputPath(name);
  writeFileSync(file("slides.tex"), document);
  execFileSync("pdflatex", ["-halt-on-error", "-interaction=batchmode", "slides.tex"], {
    cwd: file(""),
  });
  const log = readFileSync(file("slides.log"), "latin1");
  expect(log).not.toMatch(/Overfull|Missing character/);
  expect(Number(/slides\.pdf \((\d+) page/.exec(log)[1])).toBe(pages);
}

test("the lecture on the paper has no overfull box, nor has one with hostile captions", async ({
  page,
}) => {
  test.slow();
  const captions = [
    "\\input{/etc/passwd} 100% $x_1$ & #1 ~^ }",
    "Erdős–Szekeres, Ω(√n), δ, 漢字",
    "W".repeat(300),
    "long ".repeat(200),
  ];
  const hostile = {
    ...THE_PAPER,
    slides: [
      ...captions.map((caption) => ({ link: "#step=4", caption })),
      { link: "#pi=x", caption: captions[0] },
    ],
  };
  for (const deck of [hostile, THE_PAPER]) {
    await open(page);
    await openFile(page, "deck.json", JSON.stringify(deck));
    await expect(page.getByRole("region", { name: "Slide" })).toContainText(
      `1 / ${deck.slides.length}`,
    );
    await button(page, "Lecture").click();
    const { text } = await downloaded(page, () => button(page, "Beamer file").click());
    const overlays = Array.from(text.matchAll(/begin\{frame\}<1-(\d+)>/g), ([, count]) =>
      Number(count),
    );
    expect(overlays).toHaveLength(deck.slides.length);
    expectToCompile(
      text,
      overlays.reduce((sum, count) => sum + count),
    );
    await button(page, "Close").click();
  }
});

for (const [index, link] of LINKS.entries()) {
  test(`slides ${index + 1} have no overfull box: #${link.slice(-60)}`, async () => {
    const { scenes } = await staged(link, (show) =>
      drawOrder(orderOf(show, "slides", { scale: 1.35, forTex: true }), {}),
    );
    expectToCompile(writeBeamer([scenes], PALETTES.light), scenes.length);
  });
}

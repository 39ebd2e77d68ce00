// The SVG and TeX back ends, on scenes that the page itself would not make.

import { writeBeamer } from "../www/picture/back-ends/beamer";
import { writeSvg } from "../www/picture/back-ends/svg";
import { escapeTex, texComment } from "../www/picture/back-ends/tex-text";
import { sceneCommands, writeTikz } from "../www/picture/back-ends/tikz";
import { PALETTES } from "../www/picture/palette";
import { paragraph } from "../www/picture/typeface";
import { slideScene } from "../www/story/sheet";
import { expect, randomPermutation, test } from "./page";
import { stillOf } from "./stage";

const sceneOf = (...shapes) => ({ width: 100, height: 100, shapes });
const label = (text) => ({
  kind: "text",
  x: 9,
  y: 9,
  text,
  size: 9,
  fill: "ink",
  anchor: "start",
});

test("text stays text in SVG", async ({ page }) => {
  const text = `</text><b id="x">&amp; ]]> π 😀`;
  const svg = writeSvg(sceneOf(label(`${text}\u0000\ud800`)), PALETTES.light, text);
  const parsed = await page.evaluate((svg) => {
    const root = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
    return [...root.querySelectorAll("*")].map((node) => [node.tagName, node.textContent.trim()]);
  }, svg);
  expect(parsed).toEqual([
    ["title", text],
    ["rect", ""],
    ["text", text],
  ]);
});

test("text stays text in TeX", () => {
  expect(escapeTex("\\bye {50%} #1 a_b & $ ^^ ~\n\nπ 😀")).toBe(
    String.raw`$\backslash$bye $\{$50\%$\}$ \#1 a\_b \& \$ \^{}\^{} \~{}  $\pi$ (U+1F600)`,
  );
  expect(texComment("one\n\\bye")).toBe("% one?\\bye");
  expect(writeTikz(sceneOf(label("}%")), PALETTES.light)).toContain("{$\\}$\\%};");
  const words = paragraph([{ text: "}%", isStrong: true }], 90, 9, "ink");
  expect(writeBeamer([[sceneOf(words)]], PALETTES.light)).toContain("{$\\}$\\%}");
});

test("a raster in TikZ covers its cells and no others", () => {
  const opacity = Uint8Array.of(255, 255, 0, 0, 0, 255, 255, 128, 128);
  const raster = { kind: "raster", x: 10, y: 0, width: 30, height: 30, cells: 3, fill: "ink" };
  expect(sceneCommands(sceneOf({ ...raster, opacity })).slice(1)).toEqual([
    "\\fill[pwInk, opacity=0.5] (20,20)rectangle(40,30);",
    "\\fill[pwInk, opacity=1] (10,0)rectangle(30,10) (30,10)rectangle(40,20) (10,20)rectangle(20,30);",
  ]);
});

test("nothing is written that lies outside the view, and what crosses it is cut", () => {
  const far = 90_000;
  const paint = { stroke: "ink", fill: "ink" };
  const shapes = [
    { ...label("seen") },
    { ...label("unseen"), x: far },
    { kind: "circle", x: -far, y: 5, radius: 3, ...paint },
    { kind: "circle", x: -2, y: 5, radius: 3, ...paint },
    { kind: "rect", x: -far, y: 10, width: 2 * far, height: 10, ...paint },
    { kind: "rect", x: 70, y: 10, width: 5, height: 10, ...paint },
    { kind: "line", x1: -far, y1: -far, x2: far, y2: far, ...paint },
    { kind: "line", x1: -far, y1: 0, x2: 0, y2: -far, ...paint },
    { kind: "cloud", centres: Float32Array.of(far, 7, 7, 8, 7, far), radius: 1, fill: "ink" },
  ];
  const clip = { x: 0, y: 0, width: 50, height: 50 };
  const scene = sceneOf({ kind: "group", offset: [20, 20], clip, shapes });
  const [tikz, svg] = [writeTikz(scene, PALETTES.light), writeSvg(scene, PALETTES.light, "")];
  expect(tikz.match(/\(-?\d+,-?\d+\)(?: (?:--|rectangle) \S+\))?/g).slice(3)).toEqual([
    "(-2,5)",
    "(-48,10) rectangle (98,20)",
    "(-48,-48) -- (98,98)",
    "(7,8)",
    "(0,0)",
  ]);
  expect(svg.match(/<(circle|line|text)/g)).toEqual(["<text", "<circle", "<line", "<circle"]);
  expect(tikz + svg).not.toMatch(/unseen|90000/);
});

/** The picture's commands that Beamer would run on a slide. */
function commandsOnSlide(document, slide) {
  const [, body] = /\\begin\{tikzpicture\}[^\n]*\n(.*)\n\\end\{tikzpicture\}/s.exec(document);
  return body.split("\n").flatMap((line) => {
    const only = /^\\only<(\d+)(?:-(\d+))?>\{(.*)\}$/.exec(line);
    if (!only) return [line];
    return Number(only[1]) <= slide && slide <= Number(only[2] ?? only[1]) ? [only[3]] : [];
  });
}

test("each Beamer overlay draws its own scene, in order", () => {
  for (let seed = 1; seed <= 200; seed++) {
    const scenes = Array.from({ length: 6 }, (_, slide) => {
      const picks = randomPermutation(12, 1000 * seed + slide).slice(0, 3 + (seed % 9));
      const shapes = picks.map((pick) => label(String(pick % 7)));
      return sceneOf(shapes[0], { kind: "group", shapes: shapes.slice(2) }, shapes[1]);
    });
    const document = writeBeamer([scenes], PALETTES.light);
    expect(scenes.map((_, index) => commandsOnSlide(document, index + 1))).toEqual(
      scenes.map(sceneCommands),
    );
  }
});

test("what stays from slide to slide is written once", () => {
  const slides = ["a", "b", "c"].map((text) => sceneOf(label(text), label("stays")));
  expect(writeBeamer([slides], PALETTES.light).match(/stays\}/g)).toHaveLength(1);
});

test("a slide leaves out invitations, and TeX starts a line where a formula asks for one", async () => {
  const slideOf = async (link) =>
    writeBeamer(
      [[slideScene(await stillOf(link), "", { scale: 1, hasWords: true })]],
      PALETTES.light,
    );
  const blocks = "mode=paper&result=4.2&still=3";
  expect((await stillOf(blocks)).invitation).toContain("Press any cell");
  expect(await slideOf(blocks)).toMatch(/^(?!.*Press).*Here /s);
  expect((await slideOf("mode=paper&result=4.2&still=13")).split("\\\\{}")).toHaveLength(4);
});

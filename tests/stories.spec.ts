// What holds for every story. A still is data, so none of this needs a browser.
import { existsSync, readdirSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { SLIDE, writeBeamer } from "../www/picture/back-ends/beamer";
import { writeSvg } from "../www/picture/back-ends/svg";
import { PALETTES } from "../www/picture/palette";
import { patternScene } from "../www/picture/pattern";
import { penFor, plotScene } from "../www/picture/plot";
import { plainText } from "../www/picture/words";
import { drawOrder } from "../www/shell/export/drawings";
import { fromSnapshot, toSnapshot, writeLink } from "../www/state/link";
import { compute } from "../www/worker/pool";
import { flat, misplacedIn, textsIn } from "./scenes";
import { keyOf, staged, stillOf, stillsOf, told } from "./stage";
import { LINKS, orderOf, STORIES } from "./stories";

/** The plot's side and scale on a phone, at 1366×650, 1280×720 and 1280×800, and presented at 1024×768. */
const SIZES = [
  [364, 1],
  [560, 1],
  [628, 1],
  [708, 1.04],
  [484, 1.45],
];

const sameness = (still) => ({
  heading: still.heading,
  words: told(still),
  scene: plotScene(still.picture, 560, 1),
  inset: still.inset && patternScene(still.inset, 100),
});

const squeezed = (text) => text.replace(/\s/g, "");

test("the list has every kind of story", () => {
  const kinds = readdirSync("www/stories").filter((name) =>
    existsSync(`www/stories/${name}/story.ts`),
  );
  expect(Object.keys(STORIES).sort()).toEqual(kinds.sort());
});

for (const link of LINKS) {
  test.describe(`#${link.length > 90 ? `…${link.slice(-70)}` : link}`, () => {
    test("comes back from its link, its saved run and its embed", async () => {
      const { view, still } = await staged(link, (show) => ({
        view: show.findings.store.view.value,
        still: show.shown.value.still,
      }));
      const file = await compute("writeRun", [toSnapshot(view)]);
      const { snapshot } = await compute("openFile", [new TextEncoder().encode(file), false]);
      const embedded = { ...view, extra: { ...view.extra, view: "picture" } };
      const ways = [
        await writeLink(toSnapshot(view)),
        fromSnapshot(snapshot),
        await writeLink(toSnapshot(embedded)),
      ];
      for (const way of ways) expect(sameness(await stillOf(way))).toEqual(sameness(still));
    });

    test("is exported with the same marks and words, and nothing falls off", () =>
      staged(link, async (show) => {
        const shown = show.shown.value.still;
        for (const [subject, scale] of [
          ["frame", 1],
          ["frame", 1.35],
          ["strip", 1],
          ["slides", 1.35],
          ["animation", 1],
        ]) {
          const { stills, scenes, scene } = await drawOrder(orderOf(show, subject, { scale }), {});
          expect(stills.map(sameness), subject).toContainEqual(sameness(shown));
          const written = squeezed(
            textsIn(scene)
              .map(({ text }) => text)
              .join(""),
          );
          for (const part of [
            shown.heading,
            plainText(shown.words),
            plainText(shown.note),
            ...keyOf(shown),
          ])
            expect(written, subject).toContain(squeezed(part));
          const kinds = (of) =>
            new Set(flat(of.shapes).map(({ kind, fill, stroke }) => [kind, fill, stroke].join()));
          const marks = [...kinds(plotScene(shown.picture, 560, 1))].filter(
            (kind) => !/^(text|rect,paper)/.test(kind),
          );
          expect([...kinds(scene)], subject).toEqual(expect.arrayContaining(marks));
          expect(scenes.flatMap(misplacedIn), subject).toEqual([]);
          expect(writeSvg(scene, PALETTES.light, "")).not.toMatch(/NaN|Infinity|undefined/);
          if (subject !== "slides") continue;
          for (const slide of scenes) expect(slide).toMatchObject(SLIDE);
          expect(writeBeamer([scenes], PALETTES.light)).not.toMatch(/NaN|Infinity|U\+|[^\n -~]/);
        }
      }));

    test("has a short key and clear labels in every still, and draws what it names", async () => {
      for (const still of await stillsOf(link)) {
        const { picture, heading, words, layers = [] } = still;
        if (layers.every(({ isOn, isOnByDefault }) => !isOn || isOnByDefault))
          expect(keyOf(still).length, told(still)).toBeLessThanOrEqual(5);
        for (const [side, scale] of SIZES) {
          const scene = plotScene(picture, side, scale);
          expect(misplacedIn(scene), `${heading} at ${side}`).toEqual([]);
          const pen = penFor(picture, side, scale);
          const needed = picture.marks
            .flatMap((mark) => mark.labels?.(pen) ?? [])
            .filter(({ isOptional, isFixed }) => !isOptional && !isFixed);
          const drawn = textsIn(scene).map(({ text }) => text);
          expect(drawn, `${heading} at ${side}`).toEqual(
            expect.arrayContaining(needed.map(({ text }) => text)),
          );
          const names = flat(scene.shapes).flatMap(({ text, bold }) =>
            bold ? text.split(":")[0] : [],
          );
          for (const { label, text } of words)
            if (label !== undefined) expect(names, told(still)).toContain(text);
        }
      }
    });
  });
}

test("that check notices a text that is clipped, or lies on another", () => {
  const text = (x) => ({
    kind: "text",
    x,
    y: 9,
    text: "word",
    size: 9,
    fill: "ink",
    anchor: "start",
  });
  const faults = misplacedIn({ width: 100, height: 20, shapes: [text(0), text(10), text(90)] });
  expect(faults).toEqual(['"word" lies on "word"', '"word" is clipped']);
});

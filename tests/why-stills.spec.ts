// What the stills of a "why" say and draw, without a browser.
import { expect, test } from "@playwright/test";
import { overlaps, within } from "../www/picture/area";
import { patternScene } from "../www/picture/pattern";
import { plotScene } from "../www/picture/plot";
import { compute } from "../www/worker/pool";
import { flat, textsIn } from "./scenes";
import { keyOf, stillOf, stillsOf, told, toldOf } from "./stage";
import { AVOIDS_321, FIGURE, LONG } from "./stories";

const why = (link) => toldOf(`${link}&why=answer`);
const rectanglesOf = ({ picture }, stroke) =>
  flat(plotScene(picture, 600, 1).shapes).filter(
    (shape) => shape.kind === "rect" && shape.stroke === stroke,
  );

test("avoids: the missing part, the runs, and a near miss", async () => {
  expect(await why(`${AVOIDS_321}&sigma=25413`)).toMatch(
    /two rising runs.*which form 321. No smaller part.*avoids 321, and with it 25413.*empty region/s,
  );
  expect(told(await stillOf("pi=12354678&sigma=4321&why=answer&at=2"))).toMatch(
    /the 4 and 3 of σ.*\[where the 2 would be\]/,
  );
});

test("avoids: nested blocks, which are drawn apart as the words say", async () => {
  expect(await why("pi=2,1,3,9,7,8,5,4,6,11,12,10&sigma=2413")).toMatch(
    /falls into blocks.*So π avoids 2413/s,
  );
  const { text } = await compute("generate", [{ kind: "separable", length: 300, seed: 2 }]);
  const blocks = rectanglesOf(
    await stillOf(`pi=${text.replaceAll(" ", ",")}&sigma=2413&why=answer&at=2`),
    "run0",
  );
  expect(blocks.length).toBeGreaterThan(20);
  const crossing = (a) => blocks.some((b) => overlaps(a, b) && !within(a, b) && !within(b, a));
  expect(blocks.filter(crossing)).toEqual([]);
});

test("avoids: a long elimination draws each strike that it tells, by σ's own numbers", async () => {
  expect(await why("pi=1,12,5,2,4,3,11,7,6,10,8,9&sigma=231")).toMatch(
    /needs a candidate.*no candidate.*So π avoids 231/s,
  );
  const stills = await stillsOf(`${LONG}&why=answer`);
  const steps = stills.map(told);
  expect(steps.join()).toContain("So π avoids this part, and with it σ.");
  const afterSkips = steps.filter((step) => step.includes("first, by the same rules"));
  expect(afterSkips).not.toHaveLength(0);
  for (const step of afterSkips) expect(step).toMatch(/needs a candidate.*\[no \d+/);
  for (const step of steps.filter((step) => step.includes("[no ")))
    expect(step.includes("far enough"), step).toBe(step.includes("between the two"));
  for (const still of stills)
    for (const { text } of still.words.filter(
      ({ role, text }) => role && /^the\s\d+$/.test(text),
    )) {
      expect(keyOf(still).join()).toContain(text.replace(/\s/, " "));
      expect(textsIn(patternScene(still.inset, 100)).map((name) => name.text)).toContain(
        text.slice(4),
      );
    }
});

test("shading, sets and kept ties each get a story that is theirs", async () => {
  const shaded = await why("pi=25314&sigma=2-41-3");
  expect(shaded).toMatch(/one point lies in what σ shades.*avoids 2-41-3/s);
  expect(shaded).toMatch(/room for three entries.*\[needed by other/);
  expect(shaded).toMatch(
    /\[tried as the 1\]\[could then be the 4\]\[must be empty\]\[in the way\]/,
  );
  expect(await why(`${AVOIDS_321}&sigma=3-21`)).toContain("even without σ's shading");
  expect(await why("pi=2413&sigma=2-41-3")).toContain("hold no other point");
  expect(await why("pi=2+5+-1+2+2&pi-as=keep-ties&sigma=132")).toMatch(
    /share values.*\[equal values\].*Equal values/s,
  );
  expect(await why("pi=1+7+7+2&pi-as=keep-ties&sigma=2413")).not.toMatch(/classical|shading/);
  expect(await why(`${AVOIDS_321}&sigma=231,+321&pattern=2`)).toContain("So π avoids 321");
});

test("a proof is offered only where a file can hold the argument", async () => {
  const offers = async (link) =>
    (await stillOf(`${link}&why=answer`)).offers.flatMap((offer) => offer?.label ?? []);
  expect(await offers(`${AVOIDS_321}&sigma=321`)).toEqual(["Save a proof"]);
  expect(await offers("pi=25314&sigma=2-41-3")).toEqual([]);
});

test("width: every pair, then the decomposition, with each rectangle outlined once", async () => {
  expect(await toldOf("pi=2413&why=width")).toMatch(/every pair.*at least 2.*exactly 2/s);
  const last = (await stillsOf(`${FIGURE}&why=width`)).at(-1);
  expect(["ink", "yView", "rectangle"].map((role) => rectanglesOf(last, role).length)).toEqual([
    1, 1, 0,
  ]);
  const steps = (await toldOf(`${LONG}&why=width`)).split("\n");
  expect(steps[0]).toContain("[the points kept]");
  expect(steps.join()).toMatch(/search of every way.*at least 4.*exactly 4/);
});

test("width: a clump of points is zoomed to, until the upper bound", async () => {
  const rising = Array.from({ length: 296 }, (_, at) => at + 5);
  const stills = await stillsOf(`pi=2,4,1,3,${rising}&why=width`);
  expect([stills[0], stills.at(-1)].map(({ picture }) => picture.viewport.span < 300)).toEqual([
    true,
    false,
  ]);
  expect(told(stills.at(-1))).toContain("the width is exactly 2");
});

// What the stills of a run and of the dynamic program say and draw, without a browser.
import { expect, test } from "@playwright/test";
import { plotScene } from "../www/picture/plot";
import { plainText } from "../www/picture/words";
import { readingSeconds } from "../www/story/story";
import { textsIn } from "./scenes";
import { keyOf, settled, staged, stillOf, stillsOf, told, toldOf } from "./stage";
import { AVOIDS_321, FIGURE, GRIDDED } from "./stories";

const textsOf = ({ picture }) => textsIn(plotScene(picture, 600, 1)).map(({ text }) => text);
const namesOf = ({ words }) =>
  words.filter(({ label }) => label !== undefined).map(({ text }) => text);

test("the empty address has one width, and half a minute of Play teaches the three ideas", () =>
  staged("", async ({ findings }) => {
    expect([findings.decomposition.run.value.width, findings.width.upperBound.value]).toEqual([
      2, 2,
    ]);
    const stills = await stillsOf("");
    const said = stills.map(told).join("\n");
    expect(said).toMatch(
      /smallest box around both.*share a column or a row.*2-wide.*Small width makes σ quick/s,
    );
    // Play leaves the first still at once, and ends on the last.
    const seconds = stills.slice(1, -1).reduce((sum, still) => sum + readingSeconds(still), 0);
    expect(seconds).toBeLessThan(32);
    expect(
      Math.min(
        ...stills.map((still) => readingSeconds(still) / plainText(still.words).split(" ").length),
      ),
    ).toBeGreaterThan(0.2);
  }));

test("released links to Figure 1 keep its merges, and a merge shows only what it views", async () => {
  for (const link of ["step=4", "sigma=132", "panel=overview"]) {
    await staged(link, (show) => {
      const { still, step } = show.shown.value;
      expect([step, [...show.story.value.track.heights].join("")]).toEqual([4, "11143321"]);
      expect(keyOf(still)).toEqual([
        "just merged",
        "viewed in its columns",
        "viewed in its rows",
        "132 in π",
      ]);
      expect(namesOf(still)).toEqual(["12"]);
      expect(told(still)).toMatch(/one rectangle, both in its columns and in its rows/);
    });
  }
});

test("two rectangles that are viewed on different axes are counted apart", async () => {
  expect(told(await stillOf("pi=25413&merges=1-3&step=1"))).toMatch(
    /in its columns and one in its rows/,
  );
});

test("what left the default picture is a layer, and the words follow it", async () => {
  const widest = await stillOf("step=4&layers=widest");
  expect(namesOf(widest)).toEqual(["12", "11"]);
  expect(told(widest)).toMatch(/two rectangles in its rows.*3-wide.*\[views the most\]/);
  expect(namesOf(await stillOf("step=4&layers=parts"))).toEqual(["5", "8", "12"]);
  expect(keyOf(await stillOf("step=4&layers=next,-views,-occurrence"))).toEqual([
    "just merged",
    "the next merge",
  ]);
  for (const link of ["step=4&layers=labels", "step=4&over=graph"])
    expect(textsOf(await stillOf(link))).toEqual(expect.arrayContaining(["9", "10", "11", "12"]));
});

test("a new input opens on its answer, and the merges are one step away", () =>
  staged("step=4", async (show) => {
    show.findings.inputs.pi.type("3 4 1 6 2 8 5 9 7");
    expect(keyOf((await settled(show)).still)).toEqual(["132 in π"]);
    show.player.advance(1);
    expect(keyOf((await settled(show)).still)).toContain("just merged");
    show.findings.inputs.sigma.type("321");
    expect(keyOf((await settled(show)).still)).toEqual(["rising run 1", "rising run 2"]);
  }));

test("each kind of argument has a heart", async () => {
  const heart = async (link) => told(await stillOf(link));
  expect(await heart(`${AVOIDS_321}&sigma=25413`)).toMatch(/two rising runs.*the 5, 4 and 1 of σ/);
  expect(await heart("pi=2,1,3,9,7,8,5,4,6,11,12,10&sigma=2413")).toContain("[blocks");
  expect(await heart("pi=3,8,10,9,4,2,1,5,6,7&sigma=2143")).toMatch(
    /No point can be the 3.*the 4 to its upper left/,
  );
  expect(await heart("pi=25314&sigma=2-41-3")).toContain("[in the way]");
  expect(await heart("pi=21&sigma=321")).toContain("only 2 points");
});

test("Algorithm 1 is told beat by beat, from before its first doubling", async () => {
  expect(await toldOf(GRIDDED)).toMatch(
    /lays a gridding.*within one cell.*columns now hold 2 \+ 2.*joined/s,
  );
  expect(textsOf(await stillOf(`${GRIDDED}&step=4`))).toContain("2 + 2");
  expect(told(await stillOf(`${GRIDDED}&step=4&beat=1`))).toContain("[its cell]");
  expect(await toldOf("pi=741852963&strategy=gridding&d=3&r=3")).toMatch(
    /9 non-empty cells[^\n]*\n[^\n]*3 × 3 grid/,
  );
  const doubling = "pi=2+4+1+3&strategy=gridding&d=1";
  expect(told(await stillOf(doubling))).toContain("at most 1 point");
  expect(await toldOf(doubling)).toMatch(/nothing can merge.*doubles to 2/s);
});

test("every strategy runs to a single rectangle", async () => {
  for (const strategy of ["greedy", "exact", "gridding", "paper", "monotone"])
    expect(
      told(await stillOf(`pi=3,11,10,1,2,5,8,14,12,13,7,4,6,9&strategy=${strategy}&step=99`)),
    ).toContain("One rectangle is left");
});

test("merges that stop short are a run like any other, and none at all are the usual run", async () => {
  expect((await stillOf("pi=25314&merges=1-3,2-5&step=9")).heading).toBe("Merge 2 of 2");
  expect(await stillsOf("pi=7+2+9+4+1+6+3+8+5&merges=")).toHaveLength(9);
});

test("the dynamic program follows an occurrence through a merge", async () => {
  const still = await stillOf(
    "pi=2413&sigma=2413&merges=1-2,3-4,5-6&step=1&panel=matching&layers=splits",
  );
  expect(told(still)).toMatch(/σ's 2 in 1 and σ's 4 in 2.*three components/);
  expect(still.exhibits[0].groups.flat().map(({ name }) => name)).toContain(
    "Rectangle 5 holds 2 4",
  );
});

test("it tries every split of an avoided pattern, and blames the right thing", () =>
  staged(`${FIGURE}&sigma=3142&step=7&panel=matching&layers=splits`, async (show) => {
    const tiles = show.shown.value.still.exhibits.flatMap(({ groups }) => groups.flat());
    expect(tiles).toHaveLength(16);
    tiles.find(({ name }) => name === "3 1 4 2 in 13, nothing in 14").choose();
    expect(told((await settled(show)).still)).toMatch(/13 avoids/);
    // Rectangle 12 is two points, so no share of it has an order to be wrong.
    const small = await stillOf("sigma=3142&step=4&panel=matching&layers=splits");
    expect(plainText(small.words)).toMatch(/too few points/);
    show.shown.value.still.press({ label: 3 });
    expect(told((await settled(show)).still)).toContain("4 is a single point");
  }));

test("Structure's evidence is drawn", async () => {
  const keys = async (kind) =>
    keyOf(await stillOf(`pi=741852963&panel=structure&evidence=${kind}`));
  expect(await keys("grid")).toContain("the grid's cuts");
  expect(await keys("pair")).toContain("their box");
  expect(told(await stillOf("pi=741852963&panel=structure&evidence=width"))).toContain(
    "at least 3",
  );
});

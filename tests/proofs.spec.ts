// What the stills of the paper's proofs say and draw, held against the definitions on changed instances.
import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { spelled } from "../www/picture/format";
import { plotScene } from "../www/picture/plot";
import { RESULTS } from "../www/stories/paper/results";
import {
  bandOf,
  boxesOf,
  canPlace,
  cutsOf,
  familyAfter,
  isGrid,
  meet,
  placesOf,
  spans,
  viewedIn,
} from "./drawn";
import { generator, randomPermutation } from "./page";
import { misplacedIn } from "./scenes";
import { keyOf, settled, staged, stillOf, told } from "./stage";

const SEEDS = Array.from({ length: 12 }, (_, at) => at + 1);
const fromOne = (numbers) => numbers.map((number) => number + 1);
const rising = (length) => Array.from({ length }, (_, at) => at);
const zeroBased = (length, seed) =>
  randomPermutation(length, 7919 * seed).map((value) => value - 1);

/** A result's stills, in order and also by their labels. */
function proofOf(id, keys = "") {
  return staged(`mode=paper&result=${id}&${keys}`, async ({ story: { value: story } }) => {
    const stills = await Promise.all(
      rising(story.track.steps + 1).map((step) => story.still({ step })),
    );
    return Object.assign(
      stills,
      Object.fromEntries(stills.toReversed().map((still) => [still.label, still])),
    );
  });
}

/** A random π with random merges, as data and as a link's keys. */
function instance(length, seed) {
  const [text, random] = [zeroBased(length, seed), generator(104729 * seed)];
  const left = rising(length);
  const take = () => left.splice(Math.floor(random() * left.length), 1)[0];
  const merges = rising(length - 1).map((at) => {
    const pair = [take(), take()];
    left.push(length + at);
    return pair;
  });
  const keys = `pi=${fromOne(text)}&merges=${merges.map((pair) => fromOne(pair).join("-"))}`;
  const family = (step) => familyAfter(text, merges, step);
  const views = rising(length).flatMap((step) =>
    family(step).flatMap((own, _, all) => viewedIn(all, own)),
  );
  return {
    text,
    merges,
    keys,
    family,
    random,
    width: Math.max(...views.map((seen) => seen.length)) + 1,
  };
}

const viewsPattern = ([columns, rows]) =>
  new RegExp(
    `${spelled(columns.length)} \\w+ in its columns and ${spelled(rows.length)} \\w+ in its rows`,
  );

test("every numbered result of the docs is there, with its misprints", () => {
  const [results, misprints] = readFileSync("docs/paper.md", "utf8").split("## Misprints");
  const numbersIn = (table) =>
    new Set(table.split("\n").flatMap((row) => row.split("|")[1]?.match(/\b[\dA]\.\d\b/g) ?? []));
  const ids = (list) => list.filter(({ kind }) => kind).map(({ id }) => id);
  expect(ids(RESULTS)).toEqual([...numbersIn(results)].sort());
  expect(ids(RESULTS.filter((result) => result.misprints))).toEqual(
    [...numbersIn(misprints)].sort(),
  );
  expect(ids(RESULTS)).toEqual(expect.arrayContaining(RESULTS.flatMap(({ uses }) => uses)));
});

for (const { id, mostPoints } of RESULTS) {
  test(`${id} keeps its steps and its clear pictures, whatever the instance and the keys`, async () => {
    const usual = await proofOf(id);
    expect(usual.length).toBeGreaterThan(1);
    const own = ["pi=2,1&sigma=1", "pi=1,2,3,4,5&sigma=12", `${instance(9, 1).keys}&sigma=12`];
    const junk =
      "merge=999&join=9&round=77&choice=500&axis=x&limit=0&side=99&pick=1,2,3,4,5,6,900&chosen=none&shares=9,x;;3&split=,&third=1";
    for (const keys of [
      ...SEEDS.slice(0, 4).map((seed) => `seed=${seed}`),
      junk,
      "merge=0&chosen=2",
      ...(mostPoints ? own : []),
    ]) {
      const stills = await proofOf(id, keys);
      expect(stills.map(({ heading }) => heading)).toEqual(usual.map(({ heading }) => heading));
      for (const still of stills) {
        expect(told(still), keys).not.toMatch(/NaN|undefined|Infinity|[$^*#]|\[\w+:/);
        expect(keyOf(still).length, told(still)).toBeLessThanOrEqual(5);
        expect(misplacedIn(plotScene(still.picture, 560, 1)), `${keys} ${still.heading}`).toEqual(
          [],
        );
      }
    }
  });
}

test("3.1, 3.3 and twin-width count views and points between as the definitions do", async () => {
  for (const seed of SEEDS) {
    const { text, keys, family, width } = instance(9, seed);
    const step = 1 + (seed % 7);
    const all = family(step);
    const member = all[seed % all.length];
    const seen = viewedIn(all, member);
    const asked = `${keys}&merge=${step}&pick=${member.label + 1}`;
    const definition = await proofOf("3.1", asked);
    expect(told(definition.views)).toMatch(viewsPattern(seen));
    expect(boxesOf(definition.views, /viewer/)).toEqual([member.box]);
    expect(told(definition.width)).toContain(`are ${width}-wide`);
    expect(told((await proofOf("twin-width", asked)).bounds)).toContain(
      `${spelled(new Set(seen.flat()).size)} red`,
    );

    const distance = (a, b) => Math.max(b - a, Math.abs(text[a] - text[b]));
    const [a, b] = [seed % 4, 4 + (seed % 5)];
    const close = await proofOf("3.3", `${keys}&limit=3&chosen=${a + 1},${b + 1}`);
    expect(told(close.close)).toContain(distance(a, b) <= 3 ? "are 3-close" : "not 3-close");
    expect(told(close.so).includes("not 3-wide")).toBe(width > 3);
    const least = Math.min(...rising(9).flatMap((y) => rising(y).map((x) => distance(x, y))));
    expect(told(close.so)).toContain(`is ${least}-close`);
  }
});

test("3.2 shrinks each rectangle to its chosen points, and 3.8 puts one point of each view between", async () => {
  for (const seed of SEEDS) {
    const { text, keys, family, random } = instance(10, seed);
    const [chosen, step] = [rising(10).filter((at) => at === 0 || random() < 0.6), 2 + (seed % 6)];
    const lemma = await proofOf("3.2", `${keys}&chosen=${fromOne(chosen)}&merge=${step}`);
    const ends = (ranks) => [Math.min(...ranks), Math.max(...ranks)];
    const shrunk = family(step)
      .filter(({ label }) => label >= 10)
      .map(({ points }) => points.filter((point) => chosen.includes(point)))
      .filter((points) => points.length > 0);
    expect(boxesOf(lemma.shrink, /shrunk/)).toEqual(
      shrunk.map((points) => [ends(points), ends(points.map((x) => text[x]))]),
    );
    expect(told(lemma.merges)).toContain(`${chosen.length - 1} of 9 are kept`);

    const axis = seed % 2;
    const tree = await proofOf("3.8", `${keys}&merge=${step}&axis=${axis}`);
    const [box] = boxesOf(tree.X, /^R$/);
    const all = family(step);
    const longest = all.find((own) => own.box.join() === box.join());
    expect(all.filter((other) => spans(other.box[axis], box[axis]))).toEqual([longest]);
    const inX = placesOf(tree.X, /points of X/);
    expect(inX.every((place) => spans(box[axis], [place[axis], place[axis]]))).toBe(true);
    for (const { points } of viewedIn(all, longest)[axis])
      expect(inX.filter(([x]) => points.includes(x))).toHaveLength(1);
  }
});

test("3.6 draws a line of the grid that r + 2 rectangles hold, and r that are viewed", async () => {
  for (const seed of SEEDS) {
    const r = 1 + (seed % 3);
    const proof = await proofOf("3.6", `seed=${seed}&side=${r}`);
    const { text } = proof.grid.picture;
    expect(
      isGrid(
        Array.from(text, (y, x) => [x, y]),
        cutsOf(proof.grid, /cuts/),
      ),
    ).toBe(true);
    const axis = told(proof.crossing).includes("Suppose they are rows") ? 1 : 0;
    const [[made], points] = [
      boxesOf(proof.crossing, /first to cross/),
      placesOf(proof.holders, /'s points/),
    ];
    expect(points).toHaveLength(2 * r + 4);
    expect(points.every((place) => spans(made[axis], [place[axis], place[axis]]))).toBe(true);
    expect(boxesOf(proof.holders, /holds some/).length).toBeGreaterThanOrEqual(r + 2);
    const viewed = boxesOf(proof.viewed, /viewed in/).filter((box) => meet(box[axis], made[axis]));
    expect(viewed.length).toBeGreaterThanOrEqual(r);
  }
});

test("4.1 joins what holds exactly d, and takes a stall's own cells to 4.2", async () => {
  let [joins, grids] = [0, 0];
  for (const seed of [0, ...SEEDS]) {
    const d = 4 + (seed % 3);
    const proof = await proofOf("4.1", `seed=${seed}&limit=${d}&merge=${seed}`);
    for (const label of ["C1", "C2", "C3", "C4", "C5"])
      expect(told(proof[label])).toContain(`${label} holds`);
    const [, first, second] = told(proof.breaks).match(/(\d+) \+ (\d+) =/) ?? [];
    if (first) {
      joins++;
      expect(+first + +second).toBe(d);
      const [before, after] = [proof.breaks, proof["a join"]].map((still) =>
        cutsOf(still, /the gridding/).flat(),
      );
      expect(after.length).toBeLessThan(before.length);
    }
    const stall = proof["a stall"];
    if (told(stall).includes("never stalls")) continue;
    const lines = cutsOf(stall, /the gridding/);
    const cells = new Set(
      Array.from(stall.picture.text, (y, x) => `${bandOf(lines[0], x)},${bandOf(lines[1], y)}`),
    );
    expect(told(stall)).toContain(`|M| = ${cells.size}`);
    expect(4 * cells.size).toBeGreaterThan(d * lines.flat().length);
    const onward = await staged(
      `mode=paper&result=4.1&seed=${seed}&limit=${d}&still=14`,
      async (show) => {
        show.shown.value.still.offers[0].take();
        return (await settled(show)).still;
      },
    );
    expect(onward.heading).toContain("4.2");
    expect(new Set(placesOf(onward, /point of M/).map(String))).toEqual(cells);
    if (told(proof["back to π"]).includes("no grid")) continue;
    grids++;
    expect(
      isGrid(placesOf(proof["back to π"], /each part/), cutsOf(proof["back to π"], /cuts/)),
    ).toBe(true);
  }
  expect(Math.min(joins, grids)).toBeGreaterThan(2);
});

test("4.2 marks the blocks and the grids of whatever matrix it is given", async () => {
  const outcomes = new Set();
  for (const seed of SEEDS) {
    const random = generator(15485863 * seed);
    const size = [5 + 2 * seed, 30 - seed];
    const drawn = rising(4 * seed).map(() =>
      size.map((side) => Math.floor(random() * side)).join(),
    );
    const points = [...new Set(drawn)].map((cell) => cell.split(",").map(Number));
    const proof = await proofOf(
      "4.2",
      `size=${size}&cells=${points.map((cell) => fromOne(cell).join("-"))}`,
    );
    const blockOf = (cell) => cell.map((at) => at >> 2).join();
    const blocks = new Map(
      points.map((cell) => [
        blockOf(cell),
        points.filter((other) => blockOf(other) === blockOf(cell)),
      ]),
    );
    const having = (holds) =>
      [...blocks].flatMap(([place, own]) => (holds(own) ? place : [])).sort();
    const isLong = (axis) => (own) => new Set(own.map((cell) => cell[axis])).size > 1;
    const marked = (still, key) =>
      boxesOf(still, key)
        .map((box) => box.map(([low]) => low >> 2).join())
        .sort();
    expect(marked(proof.wide, /wide/)).toEqual(having(isLong(0)));
    expect(marked(proof.tall, /tall/)).toEqual(having(isLong(1)));
    expect(marked(proof["the others"], /neither/)).toEqual(having((own) => own.length === 1));
    expect(placesOf(proof.induction, /M′/).map(String).sort()).toEqual([...blocks.keys()].sort());

    const hasGrid = rising(size[0]).some((x) =>
      rising(size[1]).some((y) => isGrid(points, [[x], [y]])),
    );
    expect(told(proof[0])).toContain(hasGrid ? "has a grid" : "has no grid");
    outcomes.add(hasGrid);
    for (const still of proof.filter((each) => keyOf(each).includes("the grid's cuts"))) {
      const [parts, lacking] = [placesOf(still, /each part/), placesOf(still, /not in M/)];
      expect(isGrid(parts, cutsOf(still, /cuts/)), still.heading).toBe(true);
      const among =
        still.label === "FindGrid" ? placesOf(still, /this round/) : [...points, ...lacking];
      expect(among).toEqual(expect.arrayContaining(parts));
    }
  }
  expect(outcomes.size).toBe(2);
});

test("the puzzle knows a grid, and the most points without one", async () => {
  const said = async (cells) => told((await proofOf("4.2", `puzzle=${cells}`))["a puzzle"]);
  const corner = "1-1,1-2,1-3,1-4,2-1,3-1,4-1,5-1";
  expect(await said("none")).toContain("room for more");
  expect(await said(corner)).toContain("That is the most");
  expect(await said(`${corner},3-3`)).toContain("have a grid");
});

test("5.3 says which hypothesis a chosen set breaks, or else whether it is satisfiable", async () => {
  const outcomes = new Set();
  for (const seed of rising(40).map((at) => at + 1)) {
    const { text, keys, family, random } = instance(8, seed);
    const [pattern, step] = [zeroBased(3, seed), 2 + (seed % 4)];
    const all = family(step);
    const set = all.filter((own) => own === all.at(-1) || random() < 0.2);
    const shares = pattern.map(() => set[Math.floor(random() * set.length)]);
    const names = (members) => fromOne(members.map(({ label }) => label));
    const proof = await proofOf(
      "5.3",
      `${keys}&sigma=${fromOne(pattern)}&merge=${step}&pick=${names(set)}&shares=${names(shares)}`,
    );
    const reached = [set[0]];
    for (const own of reached)
      reached.push(
        ...new Set(
          viewedIn(set, own)
            .flat()
            .filter((other) => !reached.includes(other)),
        ),
      );
    const isSolved = canPlace(
      text,
      pattern,
      shares.map(({ points }) => points),
    );
    const expected =
      reached.length < set.length
        ? "not connected"
        : set.length > 3
          ? "more rectangles"
          : set.some((own) => !shares.includes(own))
            ? "empty share"
            : `subproblem is ${isSolved ? "" : "not "}satisfiable`;
    expect(told(proof.satisfiable)).toContain(expected);
    expect(told(proof["only if"])).toContain(expected);
    outcomes.add(expected);
  }
  expect(outcomes.size).toBeGreaterThan(3);
});

test("5.3 descends into any part down to a single point, and back", async () => {
  for (const seed of [0, 1, 2, 3]) {
    await staged(`mode=paper&result=5.3&still=11&seed=${seed}`, async (show) => {
      let { still } = show.shown.value;
      for (let level = 1; !told(still).includes("ends at a single point"); level++) {
        expect(told(still)).toMatch(new RegExp(`Level ${level} .* this split works`));
        const names = plotScene(still.picture, 560, 1).shapes.flatMap(
          ({ text }) => text?.match(/^(\d+): /)?.[1] ?? [],
        );
        still.press({ label: names[(seed + level) % names.length] - 1 });
        ({ still } = await settled(show));
      }
      expect(told(still)).toContain("That is satisfiable");
      still.offers[0].take();
      expect(told((await settled(show)).still)).toContain("Press one to descend");
    });
  }
});

test("the parts that a rectangle holds are the largest that fit, in Matching and in the proofs", async () => {
  const verdicts = new Set();
  for (const seed of SEEDS) {
    const { text, keys, family } = instance(8, seed);
    const pattern = zeroBased(4, seed + 20);
    const asked = `${keys}&sigma=${fromOne(pattern)}`;
    const parts = rising(16).map((mask) => rising(4).filter((entry) => (mask >> entry) & 1));
    let hasAppeared = false;
    for (const step of fromOne(rising(7))) {
      const { points } = family(step).at(-1);
      const fits = (part) =>
        canPlace(
          text,
          pattern,
          pattern.map((_, entry) => part.includes(entry) && points),
        );
      const most = Math.max(...parts.filter(fits).map((part) => part.length));
      const still = await stillOf(`${asked}&panel=matching&step=${step}`);
      const ringed = placesOf(still, /that part/).map(([x]) => x);
      const named = rising(4).filter((entry) => still.inset.roleOf(entry));
      expect([ringed.length, named.length]).toEqual([most, most]);
      expect(points).toEqual(expect.arrayContaining(ringed));
      expect(
        canPlace(
          text,
          pattern,
          pattern.map((_, entry) => named.includes(entry) && ringed),
        ),
      ).toBe(true);
      expect(told(still).includes("first appears")).toBe(most === 4 && !hasAppeared);
      hasAppeared ||= most === 4;
      expect(told(still).includes("π avoids σ")).toBe(step === 7 && !hasAppeared);
    }
    expect(told((await proofOf("5.1", asked))["the answer"])).toContain(
      hasAppeared ? "π contains" : "π avoids",
    );
    expect(told((await proofOf("1.1", asked))["the program"])).toContain(
      `answer is ${hasAppeared ? "yes" : "no"}`,
    );
    verdicts.add(hasAppeared);
  }
  expect(verdicts.size).toBe(2);
});

test("1.1 reads σ off its grid", async () => {
  for (const seed of SEEDS.slice(0, 5)) {
    const pattern = zeroBased(3, seed);
    const text = zeroBased(30, seed);
    const proof = await proofOf("1.1", `pi=${fromOne(text)}&sigma=${fromOne(pattern)}`);
    expect(isGrid(placesOf(proof["a grid"], /each cell/), cutsOf(proof["a grid"], /cuts/))).toBe(
      true,
    );
    const ringed = placesOf(proof.contains, /entries/).map(([x]) => [x]);
    expect(canPlace(text, pattern, ringed)).toBe(true);
  }
  expect(told((await proofOf("1.1", "pi=1,2,3,4&sigma=21"))["a grid"])).toContain("No 2 × 2 grid");
});

test("7.1 pins what lies within a pair's span, and 7.5's median fails only off its runs", async () => {
  for (const seed of SEEDS) {
    const axis = seed % 2;
    const bound = await proofOf("7.1", `seed=${seed}&axis=${axis}&choice=${seed}`);
    const [[box], pinned] = [boxesOf(bound.pins, /pair's box/), boxesOf(bound.pins, /pinned/)];
    expect(pinned.every((own) => spans(box[axis], own[axis]))).toBe(true);
    expect(told(bound.pins)).toContain(`pins ${spelled(pinned.length)} rect`);
    for (const own of boxesOf(bound.overhang, /not pinned/))
      expect([meet(box[axis], own[axis]), spans(box[axis], own[axis])]).toEqual([true, false]);

    for (const third of [0, 1]) {
      const still = (await proofOf("7.5", `seed=${seed}&third=${third}`))["the median"];
      const medians = placesOf(still, /medians/).map(([x]) => [x]);
      const isEmbedding = medians.length === 3 && canPlace(still.picture.text, [1, 2, 0], medians);
      expect(told(still).includes("they form 231")).toBe(isEmbedding);
      expect(isEmbedding || told(still).includes("to another run")).toBe(true);
    }
  }
});

test("an instance past a limit, or of the wrong kind, is refused with its cause", async () => {
  const long = fromOne(rising(65));
  const causes = {
    [`3.1&pi=${long}`]: "2 to 64 points, and π has 65",
    "3.1&pi=1": "2 to 64 points",
    "3.1&pi=2+2+1&pi-as=keep-ties": "not a permutation",
    "5.1&pi=2413": "needs a pattern",
    "5.1&pi=2413&sigma=2-41-3": "one classical pattern",
    "5.1&pi=2413&sigma=1234567": "up to 6 entries, and σ has 7",
    "7.5&pi=1234&sigma=21": "π avoids 21",
    "4.2&size=4,4&cells=5-1": "lies outside the 4×4 matrix",
    "4.2&size=99,4&cells=none": "1 to 64 columns",
    "4.2&cells=1-1": "size is not two numbers",
    "4.2&size=4,4&cells=1-1,x": "cell 2 is not",
  };
  for (const [keys, cause] of Object.entries(causes))
    await expect(stillOf(`mode=paper&result=${keys}`), keys).rejects.toThrow(cause);
  expect(told(await stillOf(`pi=${long}&sigma=12&panel=matching&step=3`))).toContain(
    "up to 64 points",
  );
});

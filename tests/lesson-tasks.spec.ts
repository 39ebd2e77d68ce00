// The lessons' questions that are answered in the picture: each try is judged as the definitions say.
import { expect, test } from "@playwright/test";
import { LESSONS } from "../www/stories/lessons/data";
import { RESULTS } from "../www/stories/paper/results";
import { recorded } from "./lessons/core";
import { settled, staged, stillOf } from "./stage";

const pairsOf = (names) => names.flatMap((b, at) => names.slice(0, at).map((a) => [a, b]));
const upTo = (last) => Array.from({ length: last }, (_, at) => at + 1);
const inOneCell = (pi, d) => (pair) =>
  new Set(pair.map((at) => [at - 1, pi[at - 1] - 1].map((rank) => Math.floor(rank / d)).join()))
    .size === 1;
const within =
  (pi, most) =>
  ([a, b]) =>
    Math.max(b - a, Math.abs(pi[a - 1] - pi[b - 1])) - 1 <= most;
const valuesAt = (id, screen) =>
  LESSONS.find((lesson) => lesson.id === id)
    .screens[screen - 1].picture.pi.split(" ")
    .map(Number);
const isOneOf =
  (...answers) =>
  (tried) =>
    answers.includes(tried.join());

/** Each task's lesson and screen, the tries, and which of those are right. */
const TASKS = [
  ["merges", 2, [[5], [5, 8], [5, 8, 9], [5, 8, 9, 10], [11]], isOneOf("5,8,9")],
  ["merges", 4, pairsOf([9, 10, 11, 12]), isOneOf("9,10", "10,11", "9,12", "10,12")],
  ["width", 4, pairsOf(upTo(4)), within(valuesAt("width", 4), 1)],
  ["grids", 1, upTo(16).map((point) => [point]), isOneOf("3")],
  ["grids", 2, pairsOf(upTo(16)), within(valuesAt("grids", 2), 3)],
  ["algorithm", 1, pairsOf(upTo(16)), inOneCell(valuesAt("algorithm", 1), 4)],
  ["twin-width", 1, pairsOf(upTo(8)), isOneOf("1,2", "3,4")],
  ["twin-width", 2, [[5, 8], [5, 8, 9], [5, 10], [6]], isOneOf("5,8,9")],
  [
    "avoiding",
    3,
    upTo(10).map((point) => [point]),
    ([point]) =>
      valuesAt("avoiding", 3)
        .slice(0, point)
        .every((value, _, all) => value <= all.at(-1)),
  ],
];

test("the list has every task", () => {
  const all = LESSONS.flatMap(({ id, screens }) =>
    screens.flatMap(({ question }, at) => (question.task ? `${id} ${at + 1}` : [])),
  );
  expect(TASKS.map(([id, screen]) => `${id} ${screen}`).sort()).toEqual(all.sort());
});

for (const [id, screen, tries, isRight] of TASKS) {
  test(`each try is judged rightly in ${id}, screen ${screen}`, () =>
    staged(`mode=lessons&lesson=${id}&screen=${screen}`, async (show) => {
      expect(tries.some(isRight)).toBe(true);
      for (const tried of tries) {
        show.findings.store.set({ pick: tried.join() });
        const { response } = (await settled(show)).still;
        expect(response.outcome === "right", `${tried}: ${response.words}`).toBe(isRight(tried));
      }
    }));
}

test("a wrong press gives way to the next, and a link's stray labels are ignored", async () => {
  await staged("mode=lessons&lesson=merges&screen=2&pick=5,10", async (show) => {
    show.shown.value.still.press({ label: 7 });
    expect(show.findings.store.key("pick")).toBe("5,8");
  });
  expect(
    (await stillOf("mode=lessons&lesson=merges&screen=2&pick=1,99,x")).response,
  ).toBeUndefined();
});

test("a lesson leads only to results that exist", () => {
  const led = LESSONS.flatMap(({ screens }) => screens.flatMap(({ leadsTo }) => leadsTo ?? []));
  expect(RESULTS.map(({ id }) => id)).toEqual(expect.arrayContaining(led));
});

test("the lesson on Algorithm 1 shows no doubling, which it does not explain", () => {
  for (const { picture, question } of LESSONS.find(({ id }) => id === "algorithm").screens) {
    for (const shown of [picture, question.picture ?? picture]) {
      const { summary, frame } = recorded(shown);
      expect(frame(summary.steps).gridding.d).toBe(shown.d);
    }
  }
});

// Sets of patterns, patterns with conditions, ties and doubts.
import { chooseFromExport, downloaded, exportAs, openFile } from "./exporting";
import {
  button,
  expect,
  expectAccessible,
  open,
  paste,
  piBox,
  plot,
  randomPermutation,
  sigmaBox,
  skewMerged,
  stepSentence,
  test,
  verdict,
} from "./page";

const doubts = (page) => page.locator(".doubts");
const member = (page, name) => page.getByRole("radio", { name, exact: true });
const ask = (page, pi, sigma, more = "") =>
  open(page, `${new URLSearchParams({ pi, sigma })}${more}`);

/** Every choice of `length` of the positions from `from` to `n`, in lexicographic order. */
function choices(n, length, from = 1) {
  if (length === 0) return [[]];
  const firsts = Array.from({ length: n - from + 1 }, (_, index) => from + index);
  return firsts.flatMap((at) => choices(n, length - 1, at + 1).map((rest) => [at, ...rest]));
}

const shape = (values) => values.map((v) => values.filter((other) => other <= v).length).join("");

/** By the definition of a mesh pattern. */
function occurrences(pi, sigma, isShaded) {
  return choices(pi.length, sigma.length).filter((at) => {
    const values = at.map((position) => pi[position - 1]);
    const below = (numbers, bound) => numbers.filter((number) => number < bound).length;
    const intrudes = (value, index) =>
      !at.includes(index + 1) && isShaded(below(at, index + 1), below(values, value));
    return shape(values) === sigma && !pi.some(intrudes);
  });
}

test("each pattern of a set has its verdict, and the link remembers the chosen one", async ({
  page,
}) => {
  await ask(page, "3215674", "4321, 132, 321", "&panel=matching");
  await expect(verdict(page)).toContainText("π contains 2 of 3 patterns");
  await expect(member(page, "132, contained")).toBeChecked();
  await expect(verdict(page)).toContainText("one of 9");
  await member(page, "4321, avoided").check();
  await expect(verdict(page)).toContainText("4321 does not occur");
  await expect(verdict(page)).toHaveAttribute("data-verdict", "contains");
  await expect(plot(page)).not.toHaveAccessibleName(/in π:/);
  await expect(stepSentence(page)).toContainText(/Each point holds any one entry/);
  await member(page, "321, contained").check();
  await expect(page).toHaveURL(/pattern=3/);
  await page.reload();
  await expect(member(page, "321, contained")).toBeChecked();
  // While the Matching panel is open, the plot shows the entries' shares in place of the rings.
  await button(page, "Matching").click();
  await expect(plot(page)).toHaveAccessibleName(/in π: positions 1, 2, 3\./);
  await expectAccessible(page);
  await piBox(page).fill("2413");
  await sigmaBox(page).fill("123, 321");
  await expect(verdict(page)).toContainText("π avoids both patterns");
  await expect(verdict(page)).toHaveAttribute("data-verdict", "avoids");
  await expect(page).not.toHaveURL(/pattern=/);
});

test("200 patterns fit the window, and can be filtered", async ({ page }) => {
  const pi = randomPermutation(14, 9);
  const shapes = Array.from({ length: 400 }, (_, seed) =>
    randomPermutation(6, 7919 * seed + 5).join(""),
  );
  const set = [...new Set(shapes)].slice(0, 200);
  const present = new Set(
    choices(14, 6).map((at) => shape(at.map((position) => pi[position - 1]))),
  );
  const contained = set.filter((sigma) => present.has(sigma));
  await ask(page, pi.join(" "), `Av(${set.join(", ")})`);
  await expect(verdict(page)).toContainText(`π contains ${contained.length} of 200 patterns`);
  expect(await page.evaluate(() => document.documentElement.scrollHeight - innerHeight)).toBe(0);
  await page.getByRole("combobox", { name: "Show" }).selectOption("contains");
  await expect(page.getByRole("radio")).toHaveCount(contained.length);
  await expect(page.getByRole("radio").last()).toHaveAccessibleName(
    `${contained.at(-1)}, contained`,
  );
  await piBox(page).fill("21");
  await expect(page.getByRole("radio")).toHaveCount(200);
});

test("a hard pattern does not hold up an easy one", async ({ page }) => {
  await ask(page, "1", "351624, 21", "&engine=backtrack");
  await paste(page, piBox(page), skewMerged(20_000).join(" "));
  await expect(verdict(page)).toContainText("π contains at least 1 of 2");
  await expect(member(page, "351624, open")).toBeVisible();
  await button(page, "Stop").click();
  await expect(member(page, "351624, undecided")).toBeVisible();
  await page.getByRole("button", { name: /Give it more time/ }).click();
  await expect(member(page, "351624, open")).toBeVisible();
  await expect(member(page, "21, contained")).toBeChecked();
});

test("patterns with conditions are counted and toured as their definition says", async ({
  page,
}) => {
  const pi = randomPermutation(16, 6);
  const cases = [
    ["2-41-3", "2-41-3", "2413", (x) => x === 2],
    ["\\underline{132}", "σ", "132", (x) => x === 1 || x === 2],
    ["(21, {}, {1})", "σ", "21", (_, y) => y === 1],
    [
      "MeshPatt(Perm((0, 1)), [(1, 1), (2, 2)])",
      "σ",
      "12",
      (x, y) => ["11", "22"].includes(`${x}${y}`),
    ],
    ["3\\bar{5}241", "σ", "3241", (x, y) => x === 1 && y === 4],
  ];
  await ask(page, pi.join(" "), "");
  for (const [typed, name, sigma, isShaded] of cases) {
    const all = occurrences(pi, sigma, isShaded);
    expect(all.length, typed).toBeGreaterThan(1);
    await sigmaBox(page).fill(typed);
    await expect(verdict(page).getByRole("heading")).toHaveText(`π contains ${name}`);
    await expect(verdict(page)).toContainText(`one of ${all.length}`);
    await button(page, "Next occurrence").click();
    await expect(verdict(page)).toContainText(/occurrence [12] of/);
    const place = (await verdict(page).innerText()).match(/occurrence (\d)/)[1];
    await expect(plot(page)).toHaveAccessibleName(
      new RegExp(`positions ${all[place - 1].join(", ")}.*shaded in σ`),
    );
  }
});

test("what is sound for classical patterns only does not answer for others", async ({ page }) => {
  await ask(page, "25314", "2-41-3", "&panel=matching&engine=dp");
  await expect(sigmaBox(page)).toHaveAccessibleDescription(/2413, with 4 and 1 adjacent/);
  await expect(verdict(page)).toHaveAttribute("data-verdict", "undecided");
  await expect(verdict(page)).toContainText("classical patterns only");
  await button(page, "Use the automatic engine").click();
  await expect(verdict(page)).toContainText("π avoids 2-41-3");
  await expect(page.locator(".panel")).toContainText("which is another question");
  await sigmaBox(page).fill("2413");
  await expect(verdict(page)).toContainText("π contains 2413");
  await expect(stepSentence(page)).toContainText("This is Algorithm 2");
});

test("a symmetry in Edit turns every pattern, with its shading", async ({ page }) => {
  await ask(page, "25314", "1-32, 123", "&mode=edit");
  await page.getByLabel("Apply to σ too").check();
  await button(page, "Reverse").click();
  await expect(sigmaBox(page)).toHaveValue("23-1, 321");
});

test("ties can be kept or broken, and an answer that rests on one says so", async ({ page }) => {
  await ask(page, "1", "132", "&panel=structure");
  await piBox(page).fill("2 5 -1 2 2");
  await page.getByRole("alert").getByRole("button", { name: /break/i }).click();
  await expect(verdict(page)).toContainText("π contains 132");
  await expect(doubts(page)).toContainText("This answer rests on a tie.");
  await expect(verdict(page)).toContainText("one of 2, ties broken");
  await doubts(page).getByRole("button", { name: "Keep ties" }).click();
  await expect(verdict(page)).toContainText("π avoids 132");
  await expect(page.getByRole("region", { name: "Width of π" })).toContainText("with ties broken");
  await expect(page.locator(".structure")).toContainText("with its ties broken");
  await expect(page).toHaveURL(/keep-ties/);
  await page.reload();
  await expect(verdict(page)).toContainText("π avoids 132");
  await sigmaBox(page).fill("12");
  await expect(verdict(page)).toContainText("one of 3");
  await sigmaBox(page).fill("(12, {}, {1})");
  await expect(verdict(page)).toHaveAttribute("data-verdict", "undecided");
  await doubts(page).getByRole("button", { name: "Break ties" }).click();
  await expect(verdict(page)).toContainText("π contains σ");
  await expectAccessible(page);
});

test("a doubt stands beside the verdict, with the other reading", async ({ page }) => {
  await ask(page, "(1 3 2)", "1 2 3\n3 2 1");
  await expect(verdict(page)).toContainText("π avoids 321");
  await expect(doubts(page)).toContainText("Check π. This could also be cycle notation.");
  await expect(doubts(page)).toContainText("Check σ. This could also be one pattern in each row.");
  await doubts(page).getByRole("button", { name: "Read as several patterns" }).click();
  await expect(verdict(page)).toContainText("π avoids both patterns");
  await page.getByRole("button", { name: /^Read as cycles.*312/ }).click();
  await expect(plot(page)).toHaveAccessibleName(/3 points: 3 1 2/);
  await expect(doubts(page)).not.toContainText("Check");
});

test("a count that does not come in time is estimated, and called an estimate", async ({
  page,
}) => {
  await ask(page, "1", "25314");
  await paste(page, piBox(page), randomPermutation(20_000).join(" "));
  await expect(verdict(page)).toContainText("sampled estimate");
  const [estimate, lower, upper] = [
    ...(await verdict(page).innerText()).matchAll(/(\S+)\s×\s10¹⁷/g),
  ].map((found) => Number(found[1]));
  expect([lower <= estimate, estimate <= upper, lower < upper]).toEqual([true, true, true]);
  // One placement in 120 of a random text, which is 2.22 × 10¹⁷.
  expect(Math.abs(estimate - 2.22)).toBeLessThan(0.3);
});

test("exports show the shaded regions, empty and with their key", async ({ page }) => {
  await ask(page, "3 6 1 5 2 4", "(21, {(1,1), (1,2)})");
  await expect(plot(page)).toHaveAccessibleName(/shaded in σ/);
  const svg = await exportAs(page, "SVG");
  const [regions, inside] = await page.evaluate(
    (text) => {
      const all = (selector) => [
        ...new DOMParser().parseFromString(text, "image/svg+xml").querySelectorAll(selector),
      ];
      const numbers = (node, ...names) => names.map((name) => Number(node.getAttribute(name)));
      const boxes = all('rect[fill-opacity="0.08"][fill="#00794f"]').map((node) =>
        numbers(node, "x", "y", "width", "height"),
      );
      const rings = all('circle[stroke="#00794f"]').map((node) => numbers(node, "cx", "cy"));
      return [boxes, rings];
      // The page's policy would refuse the file's own style sheet.
    },
    svg.text.replace(/<style>.*<\/style>/, ""),
  );
  // The region reaches from one ringed point to the other, and up to the frame.
  const [[x, y, width, height]] = regions;
  expect(regions).toHaveLength(1);
  expect([x, x + width, y + height].map(Math.round)).toEqual(
    [inside[0][0], inside[1][0], inside[1][1]].map(Math.round),
  );
  expect(y).toBeLessThan(inside[0][1]);
  expect(svg.text).toContain("shaded in σ");
  for (const choices of [["TikZ"], ["Slides"]]) {
    const { text } = await exportAs(page, ...choices);
    expect(text).toContain("fill=pwEmbedding, fill opacity=0.08");
    expect(text).toContain("shaded in");
  }
});

test("a saved run carries a set, its shading, the choice and kept ties", async ({ page }) => {
  await ask(page, "2 5 -1 2 2", "1-32, 21", "&pi-as=keep-ties&pattern=1");
  await expect(member(page, "1-32, avoided")).toBeChecked();
  const { text } = await downloaded(page, () => chooseFromExport(page, "Save the run"));
  await ask(page, "21", "12");
  await expect(verdict(page)).toContainText("π avoids 12");
  await openFile(page, "run.json", text);
  await expect(member(page, "1-32, avoided")).toBeChecked();
  await expect(doubts(page)).toContainText("Ties are kept");
});

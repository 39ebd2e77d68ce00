import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import {
  avoiding,
  count,
  decompose,
  list,
  match,
  missing,
  parse,
  profile,
  prove,
  proveWidth,
  ReadError,
  Text,
  verify,
  verifyWidth,
  width,
} from "permwidth";
import { root } from "../support/paths.js";

const figureOne = "3,2,7,8,4,6,1,5";

/** A permutation with no structure to exploit, the same in every run. */
function scrambled(length) {
  let seed = 1;
  return Array.from({ length }, () => {
    seed = (seed * 48271) % 2147483647;
    return seed;
  });
}

function commandLine(...args) {
  const { stdout } = spawnSync(process.env.PERMWIDTH_CLI, ["--json", ...args], {
    encoding: "utf8",
  });
  return JSON.parse(stdout);
}

test("results equal the command line's", () => {
  const untimed = (report) => ({ ...report, seconds: typeof report.seconds });
  for (const [pattern, engine] of [
    ["132", "auto"],
    ["4321", "auto"],
    ["2413", "dp"],
    ["4321", "propagate"],
  ]) {
    assert.deepEqual(
      untimed(match(pattern, figureOne, { engine })),
      untimed(commandLine("match", pattern, figureOne, "--engine", engine)),
    );
  }
  assert.deepEqual(count("21", figureOne), commandLine("count", "21", figureOne));
  assert.deepEqual(profile(figureOne), commandLine("profile", figureOne));
  assert.deepEqual(missing(figureOne), commandLine("missing", figureOne));
  assert.deepEqual(width(figureOne), commandLine("width", figureOne));
  assert.deepEqual(decompose(figureOne), commandLine("decompose", figureOne));

  const text = scrambled(300).join(" ");
  const stalled = decompose(text, { strategy: "gridding", d: 4, r: 2 });
  assert.equal(stalled.grid.r, 2);
  assert.deepEqual(
    stalled,
    commandLine("decompose", text, "--strategy=gridding", "--d=4", "--r=2"),
  );
});

test("positions and values count from 1", () => {
  assert.deepEqual(match("21", "132").positions, [2, 3]);
  assert.deepEqual(parse("[1, 3, 0, 2]").values, [2, 4, 1, 3]);
  assert.deepEqual(
    decompose("21").merges.map((merge) => merge.toSorted()),
    [[1, 2, 3]],
  );
});

test("arrays are ranked, never read as digits or as anything else", () => {
  assert.deepEqual(parse([21]).values, [1]);
  assert.deepEqual(parse([1, 234]).values, [1, 2]);
  assert.deepEqual(parse([1e21, -2.5, 1e-7]).values, [3, 1, 2]);
  assert.deepEqual(parse(new Float64Array([0.5, 0.25])).values, [2, 1]);
});

test("an offer holds the options that take it up", () => {
  const { alternative } = parse("(2,4,1,3)");
  assert.deepEqual(parse("(2,4,1,3)", alternative.options).values, [3, 4, 2, 1]);
  assert.throws(
    () => parse("2 4 2 3"),
    (error) => {
      assert.ok(error instanceof ReadError);
      assert.deepEqual([error.line, error.column], [1, 5]);
      assert.deepEqual(parse("2 4 2 3", error.offer.options).values, [1, 4, 2, 3]);
      return true;
    },
  );
});

test("bad arguments are named, and the module works on", () => {
  assert.throws(() => match("1 1", "12"), /in the pattern/);
  assert.throws(() => parse([]), ReadError);
  assert.throws(() => parse(2413), /a string or an array/);
  assert.throws(() => parse([1, Number.NaN]), /entry 2/);
  assert.throws(() => parse("12", { as: "runes" }), /unknown reading/);
  assert.throws(() => match("1", "1", { engine: "steam" }), /engine must be one of auto, /);
  assert.throws(() => decompose("1", { strategy: 7 }), /strategy must be one of greedy, /);
  assert.throws(() => decompose("1", { d: 0 }), /d must be/);
  assert.throws(() => width("1", { timeout: -1 }), /timeout/);
  assert.throws(() => profile("1", { length: 5 }), /length/);
  assert.throws(() => list("1", "1", { limit: 0.5 }), /limit/);
  assert.throws(() => list(["1", "12"], "1"), /one pattern/);
  assert.throws(() => match([], "1"), ReadError);
  assert.equal(match("1", "1").verdict, "contains");
});

test("running out of time is never passed off as an answer", () => {
  const text = scrambled(2000);
  assert.equal(match(scrambled(90).reverse(), text, { timeout: 0 }).verdict, "undecided");
  assert.throws(() => count("25314", text, { timeout: 0 }), /time/);
  assert.throws(() => profile(text, { timeout: 0 }), /time/);
  assert.throws(() => [...list("25314", text, { timeout: 0 })], /time/);
  assert.throws(() => decompose(text, { strategy: "exact", timeout: 0 }), /time/);
  const { lower, upper } = width(text, { timeout: 0 });
  assert.ok(lower < upper);
});

test("the declared engines and strategies are the module's", () => {
  const declarations = readFileSync(`${root}/npm/index.d.ts`, "utf8");
  for (const [type, call] of [
    ["Engine", () => match("1", "1", { engine: "" })],
    ["Strategy", () => decompose("1", { strategy: "" })],
  ]) {
    const names = declarations.match(`type ${type} =([^;]*);`)[1].match(/[a-z-]+/g);
    assert.throws(call, { message: new RegExp(`one of ${names.join(", ")}$`) });
  }
});

test("a set is answered as a whole and pattern by pattern", () => {
  const { verdict, positions, patterns } = match(["321", [2, 3, 1]], "2413");
  assert.deepEqual([verdict, positions], ["contains", [1, 2, 3]]);
  assert.deepEqual(
    patterns.map((member) => `${member.pattern} ${member.verdict}`),
    ["321 avoids", "231 contains"],
  );
  assert.equal(count(["12", "21"], "2413").count, "6");
});

test("list goes through every occurrence in order, and no further than it is asked", () => {
  assert.deepEqual([...list("21", "2413")].join(" "), "1,3 2,3 2,4");
  const text = scrambled(120);
  const all = [...list("132", text)];
  assert.equal(`${new Set(all.map(String)).size}`, count("132", text).count);
  assert.deepEqual(
    all,
    all.toSorted((a, b) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2]),
  );
  assert.equal([...list("123456", scrambled(5000), { limit: 3 })].length, 3);
});

test("a proof is written, checked, and refused when it is false or damaged", () => {
  const { proof } = prove("123", "3142");
  assert.deepEqual(verify(proof), { n: 4, pattern: [1, 2, 3], cases: 1 });
  assert.deepEqual(verify(proof), commandLine("verify", proof));
  assert.throws(() => verify(proof.replace("3,1,4,2", "1,2,4,3")), /does not close/);
  assert.throws(() => verify(proof.slice(0, -3)), /cut short/);
  assert.throws(() => prove("12", "3142"), /contains/);
});

test("a width proof is written, checked here and on the command line, and refused when false", () => {
  for (const [length, timeout] of [
    [30, Infinity],
    [500, 0.5],
  ]) {
    const { proof, provedLower, lower, upper } = proveWidth(scrambled(length), { timeout });
    assert.ok(lower > 2 && provedLower === lower);
    assert.deepEqual(verifyWidth(proof), { lower, upper });
    assert.deepEqual(commandLine("verify", proof), { lower, upper });
    const bolder = proof.replace(`"lower":${lower}`, `"lower":${upper + 1}`);
    assert.throws(() => verifyWidth(bolder), /does not hold/);
    assert.throws(() => verify(proof), /verifyWidth/);
  }
});

test("ties are kept, or the answer says that it rests on one", () => {
  const tied = [2, 5, -1, 2, 2];
  assert.equal(match("132", tied, { keepTies: true }).verdict, "avoids");
  assert.equal(match("132", tied, { breakTies: true }).restsOnTie, true);
  assert.deepEqual(profile(tied, { length: 2, keepTies: true }).counts, { 12: "3", 21: "4" });
  assert.throws(() => match("132", tied, { keepTies: true, engine: "dp" }), /cannot keep ties/);
  assert.throws(() => width(tied, { keepTies: true }), /ties must be broken/);
  assert.throws(
    () => count("12", tied),
    ({ input, kind, offers }) => {
      assert.deepEqual([input, kind], ["permutation", "ties"]);
      const counts = offers.map((offer) => count("12", tied, offer.options).count);
      assert.deepEqual(counts.toSorted(), ["3", "6"]);
      return true;
    },
  );
});

test("a prepared text answers as its permutation does, until it is freed", () => {
  const text = new Text("(1,3,2)", { as: "cycles" });
  assert.equal(text.reading.kind, "cycles");
  assert.deepEqual(match("312", text).positions, [1, 2, 3]);
  assert.deepEqual([count("21", text), width(text)], [count("21", "312"), width("312")]);
  assert.throws(() => count("21", text, { keepTies: true }), /constructor/);
  text.free();
  assert.throws(() => count("21", text), /freed/);
});

test("an avoider avoids its patterns, and depends on its seed", () => {
  const [first, again, other] = [1, 1, 2].map((seed) => avoiding(["321"], 30, { seed }).values);
  assert.deepEqual([first.length, missing(first).patterns], [30, [[3, 2, 1]]]);
  assert.deepEqual(first, again);
  assert.notDeepEqual(first, other);
  assert.throws(() => avoiding(["123", "321"], 5), /no avoider of length 5/);
  assert.throws(() => avoiding("12", 5, { seed: -1 }), /seed/);
});

test("sets and conditions are read from text, as on the command line", () => {
  const baxter = "2-41-3, 3-14-2";
  assert.deepEqual(
    [match("2413", "25314").verdict, match(baxter, "25314").verdict],
    ["contains", "avoids"],
  );
  assert.deepEqual(count(baxter, figureOne), commandLine("count", baxter, figureOne));
  assert.deepEqual([...list("\\underline{12}", "25314")].join(" "), "1,2 4,5");
  assert.equal(match(baxter, avoiding(baxter, 25).values).verdict, "avoids");
  assert.throws(() => match(baxter, "25314", { engine: "dp" }), /classical patterns only/);
  assert.throws(() => count("(21, {(1,1)})", [2, 1, 1], { keepTies: true }), /must be broken/);
  assert.equal(match([123, 321], "12").verdict, "contains");
});

test("a doubt comes with every result, and its offer settles it", () => {
  const text = new Text("24 13");
  for (const { doubts } of [parse("24 13"), match("1", text), list("1", text), width("24 13")]) {
    assert.equal(doubts[0].input, "permutation");
    assert.deepEqual(count("21", "24 13", doubts[0].offer.options), { count: "3" });
  }
  assert.equal(count("1 2 3\n3 2 1", "2413").doubts[0].input, "pattern");
});

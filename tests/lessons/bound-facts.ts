// What a lesson may claim about bounds on width: from below by a grid, and from above by strips.
import measured from "../../www/stories/lessons/data/measured-bounds.json" with { type: "json" };
import { core, fromOne, numbersIn, read, widthOf } from "./core";

/** The width of the lesson's recipe on `pi`, as the core measures it. */
function widthByStrips(pi, stripLength) {
  const [boxes, merges] = [[], []];
  const merge = (a, b) => pi.length + merges.push([a, b]) - 1;
  for (const value of pi.keys()) {
    const position = pi.indexOf(value);
    const strip = Math.floor(position / stripLength);
    boxes[strip] = boxes[strip] === undefined ? position : merge(boxes[strip], position);
  }
  boxes.reduce(merge);
  const plan = { strategy: "auto", merges: Uint32Array.from(merges.flat()) };
  return new core.Recording(pi, plan).summary().width;
}

/** The fewest strips for this length, having tried the recipe with them on random texts. */
function stripBound(length) {
  let strips = 1;
  while (strips * (strips + 1) < length) strips++;
  for (let seed = 0; seed < 5; seed++) {
    const pi = read(core.generate({ kind: "random", length, seed }).text);
    if (widthByStrips(pi, strips + 1) > strips) throw new Error("the recipe is wider");
  }
  return strips === Math.round(Math.sqrt(length)) && strips;
}

/** How many columns, and how many rows, of the picture's grid the box made at `step` spans. */
function spans({ frame, picture }, step) {
  const { left, right, bottom, top } = frame(step).last.made;
  const band = (at) => Math.floor(at / picture.cutEvery);
  return [band(right) - band(left) + 1, band(top) - band(bottom) + 1];
}

export const VALUES = {
  // Each mean is of whole numbers, so it is a whole number of fifths.
  measuredTexts: () =>
    measured.every(({ lower, upper }) =>
      [lower, upper].every((mean) => (5 * mean).toFixed(6) % 1 === 0),
    ) && 5,
  measuredLength: () => measured.at(-1).n,
  measuredShare: (_, bound) => (measured.at(-1)[bound] / Math.sqrt(measured.at(-1).n)).toFixed(2),
  stripLength: ({ picture }) => picture.stripsOf,
  strips: ({ picture, pi }) => pi.length / picture.stripsOf,
  stripBound: (_, length) => stripBound(+length),
  stripsHold(_, strips) {
    const most = strips * (+strips + 1);
    return stripBound(most) === +strips && stripBound(most + 1) > strips && most;
  },
  stripRule: () => [2, 3, 4, 5, 6].every((d) => stripBound(d * (d + 1)) === d) && "d + 1",
  largestWidth: ({ pi }) => widthOf(pi) === stripBound(pi.length) && widthOf(pi),
  markedGrid({ picture, pi }) {
    const side = Math.sqrt(picture.marks.length);
    const marked = read(fromOne(picture.marks.map((at) => pi[at - 1])).join(" "));
    const grid = read(core.generate({ kind: "canonicalGrid", side }).text);
    return marked.join() === grid.join() && `${side} × ${side}`;
  },
  cutGrid({ picture: { cutEvery: side }, pi }) {
    const cells = Array.from(pi, (value, at) => [at, value].map((rank) => Math.floor(rank / side)));
    return new Set(cells.map(String)).size === side * side && `${side} × ${side}`;
  },
};

export const PROPERTIES = {
  reachesAcrossRow: (on, shown) => spans(on, numbersIn(shown)[0] - on.pi.length)[1] > 2,
};

// What a still draws, read back from its shapes as positions and values, and the definitions to
// hold that against. None of it asks the core.
import { penFor } from "../www/picture/plot";

const SIDE = 4000;

function shapesOf({ picture }, isWanted) {
  const pen = penFor(picture, SIDE, 1);
  const shapes = picture.marks.filter(isWanted).flatMap((mark) => mark.draw(pen));
  return { pen, shapes };
}

const keyed = (key) => (mark) => mark.key?.label.match(key);

function boxesIn({ pen, shapes }) {
  return shapes
    .filter(({ kind }) => kind === "rect")
    .map(({ x, y, width, height }) => {
      const [[left, top], [right, bottom]] = [pen.invert(x, y), pen.invert(x + width, y + height)];
      const [low, high] = [(at) => Math.ceil(at - 0.01) + 0, (at) => Math.floor(at + 0.01)];
      return [
        [low(left), high(right)],
        [low(bottom), high(top)],
      ];
    });
}

/** The boxes of the marks with this key, each as its two ends on each axis. */
export const boxesOf = (still, key) => boxesIn(shapesOf(still, keyed(key)));

/** The places of the points, or of a matrix's cells, that the marks with this key draw. */
export function placesOf(still, key) {
  const { pen, shapes } = shapesOf(still, keyed(key));
  const pixels = shapes.flatMap(({ kind, x, y, width, height, centres }) => {
    if (kind === "cloud")
      return Array.from({ length: centres.length / 2 }, (_, at) =>
        centres.slice(2 * at, 2 * at + 2),
      );
    return kind === "rect" ? [[x + width / 2, y + height / 2]] : kind === "circle" ? [[x, y]] : [];
  });
  const places = pixels.map(([x, y]) => pen.invert(x, y).map((at) => Math.round(at) + 0));
  return [...new Map(places.map((place) => [place.join(), place])).values()];
}

/** On each axis, the coordinates that the lines with this key run just before. */
export function cutsOf(still, key) {
  const { pen, shapes } = shapesOf(still, keyed(key));
  return [0, 1].map((axis) =>
    shapes
      .filter(({ kind, x1, x2 }) => kind === "line" && (x1 === x2) === (axis === 0))
      .map(({ x1, y1 }) => Math.round(pen.invert(x1, y1)[axis] + 0.5)),
  );
}

export const meet = ([a, b], [c, d]) => a <= d && c <= b;
export const spans = ([a, b], [c, d]) => a <= c && d <= b;
export const bandOf = (cuts, at) => cuts.filter((cut) => cut <= at).length;

/** Whether these places lie one in each part that the cuts make. */
export function isGrid(places, cuts) {
  const parts = new Set(
    places.map((place) => place.map((at, axis) => bandOf(cuts[axis], at)).join()),
  );
  return parts.size === (cuts[0].length + 1) * (cuts[1].length + 1) && parts.size > 1;
}

/** The family after some merges: each member's label, own points and box. */
export function familyAfter(text, merges, step) {
  let family = text.map((_, point) => ({ label: point, points: [point] }));
  for (const [at, pair] of merges.slice(0, step).entries()) {
    const points = family
      .filter(({ label }) => pair.includes(label))
      .flatMap((part) => part.points);
    family = [
      ...family.filter(({ label }) => !pair.includes(label)),
      { label: text.length + at, points },
    ];
  }
  const ends = (ranks) => [Math.min(...ranks), Math.max(...ranks)];
  return family.map((own) => ({
    ...own,
    box: [ends(own.points), ends(own.points.map((x) => text[x]))],
  }));
}

export const viewedIn = (family, member) =>
  [0, 1].map((axis) =>
    family.filter((other) => other !== member && meet(other.box[axis], member.box[axis])),
  );

/** Whether the entries can be sent, each to one of its own `candidates`, in σ's order on both axes. */
export function canPlace(text, pattern, candidates, placed = []) {
  const entry = placed.length;
  if (entry === pattern.length) return true;
  if (!candidates[entry]) return canPlace(text, pattern, candidates, [...placed, undefined]);
  const fits = (x) =>
    placed.every(
      (other, at) =>
        other === undefined ||
        (other < x && text[other] < text[x] === pattern[at] < pattern[entry]),
    );
  return candidates[entry].some(
    (x) => fits(x) && canPlace(text, pattern, candidates, [...placed, x]),
  );
}

// A matrix whose cells can be pressed, as the link writes it: `size=16,16&cells=1-3,2-5`.
import type { Matrix, MatrixFacts, MatrixKind, Round } from "#wasm";
import type { Pointed } from "../../picture/mark";
import { type Keys, readNumbers } from "../../state/view";
import { compute } from "../../worker/pool";
import { NO_PAIRS, readPairs } from "../pairs";
import type { Given } from "./given";

export interface Pressable extends MatrixFacts {
  matrix: Matrix;
  /** FindGrid's first round, which is on the matrix itself. */
  first: Round;
  press(at: Pointed): void;
}

const writeCells = (points: Matrix["points"]): string =>
  points.map(([x, y]) => `${x + 1}-${y + 1}`).join(",") || NO_PAIRS;

export function keysOfMatrix({ size, points }: Matrix): Keys {
  return { size: size.join(","), cells: writeCells(points) };
}

async function pressable(
  given: Given,
  read: Matrix,
  write: (to: Matrix) => Keys,
): Promise<Pressable> {
  const facts = await compute("findGrid", [read], given.watch);
  const [first] = facts.rounds;
  if (!first) throw new Error("FindGrid made no round");
  const { matrix } = first;
  const press = ({ cell }: Pointed): void => {
    if (!cell) return;
    const others = matrix.points.filter(([x, y]) => x !== cell[0] || y !== cell[1]);
    if (others.length === matrix.points.length) others.push([...cell]);
    given.set(write({ ...matrix, points: others }));
  };
  return { ...facts, matrix, first, press };
}

/** The link's matrix, or else an example of this kind. */
export async function matrixIn(given: Given, kind: MatrixKind): Promise<Pressable> {
  if (!given.key("cells"))
    return pressable(
      given,
      await compute("exampleMatrix", [kind, given.seed], given.watch),
      keysOfMatrix,
    );
  const [p, q, ...more] = readNumbers(given.key("size"));
  if (p === undefined || q === undefined || more.length > 0)
    throw new Error("the matrix's size is not two numbers, as in 16,16");
  const points = readPairs(given.key("cells"), "cell", "a column and a row");
  return pressable(given, { size: [p + 1, q + 1], points }, keysOfMatrix);
}

/** The puzzle's own small matrix. */
export function puzzleIn(given: Given, size: Matrix["size"]): Promise<Pressable> {
  const points = readPairs(given.key("puzzle") || "1-1,2-3,4-2", "cell", "a column and a row");
  return pressable(given, { size, points }, (to) => ({ puzzle: writeCells(to.points) }));
}

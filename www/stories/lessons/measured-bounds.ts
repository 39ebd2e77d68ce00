// The bounds on the width of random texts, over the root of their length, as the benchmark found them.
import type { Marks } from "../../picture/mark";
import { chartAxes, curve } from "../../picture/marks/chart";
import measured from "./data/measured-bounds.json" with { type: "json" };

const overRoot = (bound: "lower" | "upper"): [number, number][] =>
  measured.map((means) => [means.n, means[bound] / Math.sqrt(means.n)]);

export const MEASURED_BOUNDS: Marks = [
  chartAxes("length n", "width / √n"),
  curve(
    [20, 200_000].map((length) => [length, 1]),
    "muted",
    "√n, the widest possible",
    false,
  ),
  curve(overRoot("upper"), "run3", "best merges found"),
  curve(overRoot("lower"), "run1", "best lower bound found"),
];

// What a lesson may claim about the argument that π avoids σ. A last argument is a strike of
// elimination, counted from 1, other than the picture's.
import { avoidance, fromOne, numbersIn } from "./core";

const strike = ({ picture, pi, sigma }, at = picture.why) =>
  avoidance(sigma, pi).argument.moves[at - 1];
const valuesOf = ({ sigma }, entries) => fromOne(entries.map((entry) => sigma[entry]));

function nearMiss({ picture, pi, sigma }) {
  const { argument, nearMiss } = avoidance(sigma, pi);
  if (picture.why !== argument.moves.length + 1) throw new Error("it is not in the picture");
  return nearMiss;
}

export const VALUES = {
  mostFallingInRun({ pi, sigma }) {
    const rises = (run) => run.every((at, index) => index === 0 || pi[run[index - 1]] < pi[at]);
    return avoidance(sigma, pi).argument.runs.every(rises) ? 1 : "more";
  },
  missingPart: (on) => valuesOf(on, avoidance(on.sigma, on.pi).part),
  missingPattern: ({ pi, sigma }) => fromOne(avoidance(sigma, pi).partValues),
  struckEntry: (on, at) => valuesOf(on, [strike(on, at).entry]),
  neededEntry: (on, at) => valuesOf(on, [strike(on, at).cause.by]),
  struckCount: (on, at) => strike(on, at).struck.length,
  keptCount: (on, at) => strike(on, at).kept.length,
  nearPart: (on) => valuesOf(on, nearMiss(on).part),
  nearEntry: (on) => valuesOf(on, [nearMiss(on).entry]),
};

export const PROPERTIES = {
  candidates: (on, shown) => fromOne(strike(on).kept).join() === numbersIn(shown).join(),
};

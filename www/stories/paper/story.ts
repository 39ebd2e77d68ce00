// A result of the paper: its proof, one idea a still. The keys `result` and `still` say where.
import { number } from "../../picture/format";
import { hued, joined, plainText } from "../../picture/words";
import type { Findings } from "../../state/findings";
import type { Store } from "../../state/store";
import { type Keys, readNumbers, writeNumbers } from "../../state/view";
import type { Still } from "../../story/story";
import { evenTrack } from "../../story/track";
import type { RecordedRun } from "../../worker/pool";
import { wordsOf } from "../prose";
import type { Teller } from "../teller";
import { Given, NEW_INSTANCE } from "./given";
import { headlineOf, nameOf, type Result, type Step } from "./result";
import { RESULTS } from "./results";

/** Undefined in the list of results. */
export function resultIn(store: Store): Result | undefined {
  return RESULTS.find(({ id }) => id === store.key("result"));
}

/** They open a result at its first still, or else the list. */
export function keysOfResult(id = ""): Keys {
  return { ...NEW_INSTANCE, mode: "paper", result: id, still: "", seed: "", limit: "", side: "" };
}

function checkOwn({ text }: RecordedRun, mostPoints: number, { inputs }: Findings): void {
  if (inputs.pi.keepsTies.value) throw new Error("with ties kept, π is not a permutation");
  if (text.length < 2 || text.length > mostPoints)
    throw new Error(
      `this result is drawn for 2 to ${mostPoints} points, and π has ${number(text.length)}`,
    );
}

function stillOf({ words, here, breach, ...rest }: Step, heading: string): Still {
  const note = joined([breach && hued("error", wordsOf(breach)), here && wordsOf(here)], " ");
  return { ...rest, heading, words: wordsOf(words), note };
}

async function stepsOf(result: Result, given: Given): Promise<Step[]> {
  try {
    return await result.tell(given);
  } finally {
    given.close();
  }
}

export const tellResult: Teller = (findings, watch) => {
  const { store, decomposition } = findings;
  const result = resultIn(store);
  const isOwn = result?.mostPoints !== undefined && store.showsInput;
  const own = isOwn ? decomposition.run.value : undefined;
  if (!result || (isOwn && !own)) return undefined;
  const told = async (): Promise<Step[]> => {
    if (own) checkOwn(own, result.mostPoints ?? 0, findings);
    return stepsOf(result, new Given(findings, own, watch));
  };
  return told().then((steps) => {
    const stills = steps.map((step, index) =>
      stillOf(step, `${nameOf(result)} · step ${index + 1} of ${steps.length}`),
    );
    return {
      title: plainText(wordsOf(headlineOf(result))),
      name: `permwidth-paper-${result.id}`,
      track: evenTrack(stills.length - 1),
      moment: () => ({ step: readNumbers(store.key("still"))[0] ?? 0, beat: 0 }),
      goTo: ({ step }) => store.set({ still: step > 0 ? writeNumbers([step]) : "" }),
      still: async ({ step }) => stills[step] ?? Promise.reject(new Error("there is no such step")),
    };
  });
};

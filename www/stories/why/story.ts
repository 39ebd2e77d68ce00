// The story that the key `why` asks for: of the verdict, of the width, or of an opened width proof.
import { patternName } from "../../picture/format";
import type { Argued } from "../../state/answer";
import { download } from "../../state/deliver";
import { notices } from "../../state/notices";
import type { Decision } from "../../state/verdicts";
import { compute } from "../../worker/pool";
import { stemOf } from "../names";
import type { Teller } from "../teller";
import { avoidsBeats } from "./avoids";
import { containsBeats } from "./contains";
import { type Explanation, storyOf } from "./explanation";
import { explainWidth } from "./width";

const PROOF_SECONDS = 30;

async function saveProof({ pattern, text }: Decision): Promise<void> {
  try {
    const proof = await compute("proof", [pattern.values, text.values, PROOF_SECONDS]);
    download(new Blob([proof], { type: "application/json" }), `${stemOf(text.values)}-proof.json`);
  } catch (error) {
    notices.report("No proof was written, though the verdict stands", error);
  }
}

function explainOccurrence(found: Decision, positions: Uint32Array): Explanation {
  return {
    title: `Why π contains ${patternName(found.pattern)}`,
    beats: containsBeats(found, positions),
  };
}

function explainAvoidance(why: Argued): Explanation {
  return {
    title: `Why π avoids ${patternName(why.found.pattern)}`,
    beats: avoidsBeats(why),
    // A proof file knows neither shading nor ties.
    offers: why.usesConditions ? [] : [{ label: "Save a proof", take: () => saveProof(why.found) }],
  };
}

/** Until the evidence is there, there is no such story. */
export const tellWhy: Teller = ({ store, inputs, decomposition, answer, width }, watch) => {
  const subject = store.key("why");
  const run = ["answer", "width", "proof"].includes(subject) ? decomposition.run.value : undefined;
  if (!run || run.text !== inputs.pi.values.value) return undefined;
  if (subject !== "answer") {
    const bounds = subject === "width" ? width.bounds.value : width.ofProof.value;
    const keepsTies = inputs.pi.keepsTies.value;
    return (
      bounds &&
      explainWidth(store, bounds, run, keepsTies, watch).then((why) => storyOf(why, store, run))
    );
  }
  const [found, positions, why] = [
    answer.decision.value,
    answer.occurrence.value,
    answer.avoidance.fresh.value,
  ];
  if (found && positions) return storyOf(explainOccurrence(found, positions), store, run);
  return why && storyOf(explainAvoidance(why), store, run);
};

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
import { type Explanation, PROOF_SECONDS, storyOf } from "./explanation";
import { explainWidth } from "./width";

function saveProof({ pattern, text }: Decision): Promise<void> {
  return notices.attempt("No proof was written, though the verdict stands", async () => {
    const proof = await compute("proof", [pattern.values, text.values, PROOF_SECONDS]);
    download(proof, `${stemOf(text.values)}-proof.json`);
  });
}

function explainOccurrence(found: Decision, positions: Uint32Array): Explanation {
  const title = `Why π contains ${patternName(found.pattern)}`;
  return { title, beats: containsBeats(found, positions) };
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
  const [found, positions] = [answer.decision.value, answer.occurrence.value];
  const why = answer.avoidance.fresh.value;
  if (found && positions) return storyOf(explainOccurrence(found, positions), store, run);
  return why && storyOf(explainAvoidance(why), store, run);
};

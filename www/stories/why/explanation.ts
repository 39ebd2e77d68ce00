// The steps that explain one answer, and the story that they make.
import { clamp } from "../../picture/area";
import { number } from "../../picture/format";
import type { Store } from "../../state/store";
import type { Offer, Story } from "../../story/story";
import { evenTrack } from "../../story/track";
import type { Watch } from "../../worker/channel";
import type { RecordedRun } from "../../worker/pool";
import { nameOfText, stemOf } from "../names";
import { type Beat, stillOf } from "./beat";

/** The time allowed for writing a proof file. */
export const PROOF_SECONDS = 30;

export interface Explanation {
  title: string;
  beats: Beat[];
  /** What it offers beyond the steps. */
  offers?: Offer[];
  /** The step in view, as the viewer's own choices have changed it. */
  chosen?(beat: Beat, watch: Watch): Promise<Beat> | undefined;
}

/** The key `at` holds the step, from 0. `run` is any run of the same π. */
export function storyOf(
  { title, beats, offers = [], chosen }: Explanation,
  store: Store,
  run: RecordedRun,
): Story {
  const last = beats.length - 1;
  const hasCloseUps = beats.some(({ closeUp }) => closeUp);
  const stepInView = (): number => clamp(Math.floor(Number(store.key("at"))) || 0, 0, last);
  return {
    title: nameOfText(run.text),
    name: `${stemOf(run.text)}-why`,
    length: run.text.length,
    track: evenTrack(last),
    moment: () => ({ step: stepInView(), beat: undefined }),
    goTo: ({ step }) =>
      store.set({ at: step === 0 ? "" : String(step), pair: "", ...(hasCloseUps && { zoom: "" }) }),
    async still({ step }, shot, watch) {
      const usual = beats[step] ?? { label: "", words: [], marks: [] };
      const beat = (step === stepInView() && (await chosen?.(usual, watch))) || usual;
      const heading = `${title} · ${number(step + 1)} of ${number(last + 1)}`;
      return stillOf({ ...beat, offers }, heading, run, shot, watch);
    },
  };
}

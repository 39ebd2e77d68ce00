// A lesson: each screen is a step of two beats, its question and then the answer.
import { joined, plainText, say, strong } from "../../picture/words";
import type { Store } from "../../state/store";
import { readNumbers } from "../../state/view";
import type { Shot, Still } from "../../story/story";
import { evenTrack } from "../../story/track";
import type { Watch } from "../../worker/channel";
import { Layers } from "../layers";
import { wordsOf } from "../prose";
import { planePicture } from "../reduction/plane";
import { outcomeOf, type Reduced, reduce } from "../reduction/reduced";
import { FIRST_TURN, SIDE_ON, spacePicture } from "../reduction/space";
import { graphPicture } from "../reduction/vertices";
import type { Teller } from "../teller";
import { keysOfPlace, type Place, placeIn, placeOf } from "./course";
import { type GraphPicture, isGraph, namesOn } from "./lesson";
import { type Illustration, illustrateRun } from "./run-picture";

export interface LessonStill extends Still, Pick<Illustration, "along" | "response"> {
  place: Place;
  reduced?: Reduced;
}

/** The keys `at` and `switched` hold how the viewer has turned the box, and changed the edges. */
async function illustrateGraph(
  shown: GraphPicture,
  store: Store,
  isInView: boolean,
  watch: Watch,
): Promise<Illustration & { reduced: Reduced }> {
  const edges = (isInView && shown.panel === "editor" && store.key("switched")) || shown.edges;
  const turned =
    isInView && /^\d{1,9}$/.test(store.key("at")) ? Number(store.key("at")) : undefined;
  const turn = Math.min(turned ?? shown.turn ?? FIRST_TURN, SIDE_ON);
  const set = (to: number): void => store.set({ at: String(to) });
  const layers = new Layers(store, shown.showsClass ? ["class", "selectors"] : []);
  const whole = await reduce({ parts: shown.parts, edges }, shown.as === "space", watch);
  const reduced = shown.hidesSolution ? { ...whole, solution: undefined } : whole;
  if (shown.as === "graph") return { reduced, picture: graphPicture(reduced) };
  return {
    reduced,
    picture:
      shown.as === "space"
        ? spacePicture(reduced, layers, turn)
        : planePicture(reduced, layers, shown.litPair),
    dials: shown.as === "space" ? [{ label: "Turn", value: turn, min: 0, max: SIDE_ON, set }] : [],
    inset: shown.panel ? undefined : { values: reduced.pattern, roleOf: () => "embedding" },
    exhibits:
      shown.panel === "editor"
        ? [{ caption: wordsOf(`Press an edge to switch it. ${outcomeOf(reduced)}`), groups: [] }]
        : [],
  };
}

function wordsAt({ screen: { text, question }, revealed }: Place): Pick<Still, "words" | "note"> {
  const { prompt, choices = [], reveal } = question;
  const right = choices.find(({ butNo }) => !butNo)?.answer ?? "";
  if (revealed)
    return { words: say`${wordsOf(prompt)} ${strong(wordsOf(right))}`, note: wordsOf(reveal) };
  const answers = joined(
    choices.map(({ answer }, index) => say`(${"abcdef".charAt(index)})\u00a0${wordsOf(answer)}`),
    " ",
  );
  return { words: wordsOf(text), note: say`${strong(wordsOf(prompt))} ${answers}` };
}

async function stillAt(place: Place, store: Store, shot: Shot, watch: Watch): Promise<LessonStill> {
  const { picture, screen, revealed, index } = place;
  const isInView = place === placeIn(store);
  const at = isInView && !isGraph(picture) && picture.panel === "steps" ? store.key("at") : "";
  const step = /^\d{1,4}$/.test(at) ? Number(at) : undefined;
  const { task } = screen.question;
  const attempt =
    task && !revealed
      ? { task, picked: isInView ? readNumbers(store.key("pick")) : [] }
      : undefined;
  const illustration = isGraph(picture)
    ? await illustrateGraph(picture, store, isInView, watch)
    : await illustrateRun(
        picture,
        { store, step, names: namesOn(screen, revealed), attempt },
        shot,
        watch,
      );
  return {
    ...illustration,
    ...wordsAt(place),
    place,
    heading: plainText(wordsOf(screen.title)),
    label: String(index + 1),
  };
}

export const tellLesson: Teller = ({ store }) => {
  const first = placeOf(store.key("lesson"));
  if (!first) return undefined;
  const { id, title, screens } = first.lesson;
  const placeAt = (step: number, beat = 1): Place => placeOf(id, step, beat === 1) ?? first;
  return {
    title: plainText(wordsOf(title)),
    name: `permwidth-lesson-${id}`,
    track: { ...evenTrack(screens.length - 1), beats: new Uint8Array(screens.length).fill(2) },
    moment() {
      const { index, revealed } = placeIn(store) ?? first;
      return { step: index, beat: revealed ? 1 : 0 };
    },
    goTo: ({ step, beat }) => store.set(keysOfPlace(placeAt(step, beat))),
    still: ({ step, beat }, shot, watch) => stillAt(placeAt(step, beat), store, shot, watch),
  };
};

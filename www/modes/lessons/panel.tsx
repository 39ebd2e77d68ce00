// What a lesson's picture brings along, beneath the words.
import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { isGraph } from "../../stories/lessons/lesson";
import type { LessonStill } from "../../stories/lessons/story";
import { type Played, Player } from "../../story/player";
import { show, store } from "../../ui/page";
import { PseudoCode } from "../../ui/panels/pseudo-code";
import { GraphEditor } from "../../ui/reduction/editor";
import { Dials } from "../../ui/telling/dials";
import { Transport } from "../../ui/telling/transport";
import { TrigraphPanel } from "./trigraph";

export const lessonStill = (): LessonStill | undefined => show.stillWith<LessonStill>("place");

/** The steps of the picture's own run. The key `at` holds the one that the viewer has moved to. */
function Steps({ first }: { first: number }): JSX.Element {
  const track = useComputed(() => lessonStill()?.along?.track);
  const played = useComputed(
    (): Played | undefined =>
      track.value && {
        track: track.value,
        moment: () => ({
          step: Math.floor(Math.abs(Number(store.key("at") || first))) || 0,
          beat: undefined,
        }),
        goTo: ({ step }) => store.set({ at: String(step) }),
      },
  );
  const player = useMemo(() => new Player(played), [played]);
  useEffect(() => player.start(), [player]);
  return <Transport player={player} />;
}

export function LessonPanel({ of }: { of: LessonStill }): JSX.Element | null {
  const { place, along, reduced, dials } = of;
  const { picture } = place;
  if (isGraph(picture)) {
    const onChange =
      picture.panel === "editor"
        ? (edges: string): void => store.set({ switched: edges })
        : undefined;
    if (picture.as === "space") return <Dials of={dials} />;
    return reduced && picture.panel ? <GraphEditor of={reduced} onChange={onChange} /> : null;
  }
  if (picture.panel === "steps")
    return <Steps key={`${place.screen.title} ${place.revealed}`} first={picture.step ?? 0} />;
  if (along?.trigraph) return <TrigraphPanel of={along.trigraph} />;
  return along && picture.panel === "algorithm" ? <PseudoCode {...along} /> : null;
}

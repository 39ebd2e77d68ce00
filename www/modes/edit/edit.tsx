// The mode in which the user changes π in the plot.
import "../../parts/controls/tiles.css";
import "./edit.css";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Answers } from "../../parts/answers/answers";
import { usePlotLayer } from "../../parts/plot/hooks";
import { player } from "../../state/player";
import { useDangerShading } from "./danger";
import { release } from "./gestures";
import { editLayer } from "./layer";
import { PointsCard } from "./points-card";
import { SelectionCard } from "./selection-card";
import { SymmetriesCard } from "./symmetries-card";

export function Edit(): JSX.Element {
  useDangerShading();
  usePlotLayer(editLayer);
  useEffect(() => {
    player.pause();
    return () => release(undefined);
  }, []);
  return (
    <>
      <Answers />
      <PointsCard />
      <SelectionCard />
      <SymmetriesCard />
    </>
  );
}

import type { JSX } from "preact";
import { SketchPanel } from "./sketch/panel";
import { Verdict } from "./verdict";
import { WidthCard } from "./width-card";

export function Answers(): JSX.Element {
  return (
    <div class="answers">
      <Verdict />
      <SketchPanel />
      <WidthCard />
    </div>
  );
}

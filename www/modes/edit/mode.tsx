// The mode in which the user changes π in the plot.
import { Question } from "../../ui/answers/answers";
import "../../ui/controls/tiles.css";
import "./edit.css";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { Column } from "../../ui/column";
import { Action } from "../../ui/controls/action";
import type { Mode } from "../../ui/mode";
import { Telling } from "../../ui/telling/telling";
import { apply, clearSelection, makeSelectionThePattern } from "./actions";
import { editor } from "./editor";
import { release } from "./gestures";
import { hand } from "./hand";
import { CurrentPoint, Tools } from "./points";
import { Symmetries } from "./symmetries";

function Selection(): JSX.Element | null {
  const { selected = [], values = [] } = editor.draft.value ?? {};
  const isAll = selected.length === values.length;
  if (selected.length === 0) return null;
  return (
    <fieldset class="actions" aria-label="Selection">
      <Action primary onClick={makeSelectionThePattern}>
        Make it the pattern
      </Action>
      <Action idle={isAll} onClick={() => apply({ kind: "keepMarked" })}>
        Keep only these
      </Action>
      <Action idle={isAll} onClick={() => apply({ kind: "removeMarked" })}>
        Delete these
      </Action>
      <Action onClick={clearSelection}>Deselect all</Action>
    </fieldset>
  );
}

function Edit(): JSX.Element {
  useEffect(() => () => release(undefined), []);
  return (
    <Column lead={<Question />} controls={<Tools />} foot={<Symmetries />}>
      <div class="brief">
        <Telling>
          <Selection />
        </Telling>
      </div>
      <CurrentPoint />
    </Column>
  );
}

export const EDIT: Mode = { id: "edit", label: "Edit", Side: Edit, hand };

import { Action } from "../../ui/controls/action";
import "./lecture.css";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Icon } from "../../ui/controls/icon";
import { show } from "../../ui/page";
import { addToLecture } from "./add";
import { LectureDialog } from "./dialog";

export function LectureButtons(): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const edit = (): void => setOpen(true);
  return (
    <>
      {show.story.value && (
        <button
          type="button"
          class="button quiet add-slide"
          aria-label="Add to my lecture"
          title="Add to my lecture"
          onClick={() => addToLecture(edit)}
        >
          <Icon name="plus" />
          <span>Add to my lecture</span>
        </button>
      )}
      <Action quiet title="Slides made of this page's pictures" onClick={edit}>
        Lecture
      </Action>
      {isOpen && <LectureDialog onClose={() => setOpen(false)} />}
    </>
  );
}

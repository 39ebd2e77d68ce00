// One slide, in the list that edits a deck.

import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { sentence } from "../../picture/format";
import type { Slide } from "../../state/deck";
import { useResource } from "../../state/resource";
import { useAsSignal } from "../../ui/controls/hooks";
import { IconButton } from "../../ui/controls/icon";
import { faultOf } from "../../ui/lecture";

interface SlideRowProps {
  slide: Slide;
  index: number;
  isLast: boolean;
  /** `field` is what was typed in. */
  onChange(slide: Slide, field: string): void;
  onMove(by: 1 | -1): void;
  onRemove(): void;
  onShow(): void;
}

export function SlideRow(props: SlideRowProps): JSX.Element {
  const { slide, index, isLast, onChange, onMove, onRemove, onShow } = props;
  const link = useAsSignal(slide.link);
  const fault = useResource(() => faultOf({ link: link.value })).last.value;
  const [isOpen, setOpen] = useState(false);
  // The link of a bad slide is shown unasked, and stays while it is being mended.
  useEffect(() => {
    if (fault) setOpen(true);
  }, [fault]);
  const name = `slide ${index + 1}`;
  const setUntil = ({ valueAsNumber }: HTMLInputElement): void =>
    onChange({ ...slide, until: Math.floor(Math.abs(valueAsNumber)) || undefined }, "until");
  const typed =
    (field: "caption" | "link") =>
    ({ currentTarget }: { currentTarget: HTMLInputElement }): void =>
      onChange({ ...slide, [field]: currentTarget.value }, field);
  return (
    <li>
      <button
        type="button"
        class="button square"
        aria-label={`Show ${name}`}
        title={`Show ${name}`}
        onClick={onShow}
      >
        {index + 1}
      </button>
      <input
        type="text"
        class="field"
        aria-label={`Caption of ${name}`}
        placeholder="Caption"
        value={slide.caption}
        onInput={typed("caption")}
      />
      <IconButton
        icon="pencil"
        label={`Link of ${name}`}
        pressed={isOpen}
        onClick={() => setOpen(!isOpen)}
      />
      <IconButton
        icon="up"
        label={`Move ${name} up`}
        idle={index === 0}
        onClick={() => onMove(-1)}
      />
      <IconButton icon="down" label={`Move ${name} down`} idle={isLast} onClick={() => onMove(1)} />
      <IconButton icon="close" label={`Remove ${name}`} onClick={onRemove} />
      {isOpen && (
        <div class="slide-source">
          <input
            type="text"
            class="field"
            aria-label={`Link of ${name}`}
            spellcheck={false}
            value={slide.link}
            onInput={typed("link")}
          />
          <label class="control">
            Goes on to picture
            <input
              type="number"
              min={1}
              value={slide.until ?? ""}
              onInput={({ currentTarget }) => setUntil(currentTarget)}
            />
          </label>
          {fault && <p role="alert">This slide cannot be shown. {sentence(fault)}</p>}
        </div>
      )}
    </li>
  );
}

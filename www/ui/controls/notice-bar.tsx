import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { sentence } from "../../picture/format";
import { notices } from "../../state/notices";
import { Action } from "./action";
import { IconButton } from "./icon";

const NOTE_MS = 4000;

export function NoticeBar(): JSX.Element {
  const shown = notices.shown.value;
  useEffect(() => {
    if (shown?.tone !== "note" || shown.action) return undefined;
    const timer = setTimeout(() => notices.dismiss(), NOTE_MS);
    return () => clearTimeout(timer);
  }, [shown]);
  const act = (): void => {
    notices.dismiss();
    shown?.action?.take();
  };
  return (
    <div aria-live="polite">
      {shown && (
        <div class={`notice ${shown.tone}`} role={shown.tone === "error" ? "alert" : undefined}>
          <p>{sentence(shown.message)}</p>
          {shown.action && <Action onClick={act}>{shown.action.label}</Action>}
          <IconButton icon="close" label="Dismiss" onClick={() => notices.dismiss()} />
        </div>
      )}
    </div>
  );
}

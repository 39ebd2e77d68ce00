import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { drawScene } from "../../picture/back-ends/canvas";
import { sentence } from "../../picture/format";
import { PALETTES } from "../../picture/palette";
import { copy, download } from "../../state/deliver";
import { messageOf } from "../../state/notices";
import { useResource } from "../../state/resource";
import { appearance } from "../../ui/appearance";
import { Action } from "../../ui/controls/action";
import { useLasting } from "../../ui/controls/hooks";
import { Choices } from "./choices";
import { Dialog } from "./dialog";
import { type Drawing, drawOrder } from "./drawings";
import { exporter } from "./exporter";
import { FORMATS, type Format, texLimit, titleOf } from "./formats";

function Preview({ exported }: { exported: Drawing }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const colours = PALETTES[exporter.choices.value.theme];
  const pixels = Math.max(2, appearance.density.value);
  useLayoutEffect(() => {
    if (canvas.current) drawScene(canvas.current, exported.scene, colours, pixels);
  }, [exported, colours, pixels]);
  return <canvas ref={canvas} role="img" aria-label={`Preview. ${titleOf(exported)}`} />;
}

export function FigureDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const drawing = useResource((watch) => {
    const wanted = exporter.order.value;
    return wanted && drawOrder(wanted, watch);
  });
  const outcome = useSignal<{ of: Drawing; message: string } | undefined>(undefined);
  const slow = useLasting(drawing.pending.value);
  const { theme } = exporter.choices.value;
  const format: Format = FORMATS[exporter.choices.value.format];
  const shown = drawing.last.value;
  const ready =
    drawing.fresh.value?.order === exporter.order.value ? drawing.fresh.value : undefined;

  // Closing the dialog, or choosing something else, ends the writing of a file.
  const wanted = useMemo(() => new AbortController(), [ready]);
  useLayoutEffect(() => () => wanted.abort(), [wanted]);
  const progress = useSignal<number | undefined>(undefined);
  const onProgress = (share: number): void => {
    progress.value = share;
  };
  const isIdle = !ready || progress.value !== undefined;

  const write = async (of: Drawing): Promise<Blob | string> =>
    format.write(of, PALETTES[theme], { signal: wanted.signal, onProgress });
  const save = async (of: Drawing): Promise<string> => {
    const { subject, story, moment } = of.order;
    const name = `${story.name}-${subject === "frame" ? `step-${moment.step}` : subject}.${format.extension}`;
    download(await write(of), name);
    return `Saved as ${name}.`;
  };
  const copyOut = async (of: Drawing): Promise<string> => {
    await copy(write(of), format === FORMATS.png ? "image/png" : "text/plain");
    return `${format.label} copied.`;
  };
  const act = async (action: (of: Drawing) => Promise<string>): Promise<void> => {
    if (isIdle) return;
    const message = await action(ready).catch((error) => sentence(messageOf(error)));
    progress.value = undefined;
    outcome.value = { of: ready, message };
  };

  const limit = ready && texLimit(ready);
  return (
    <Dialog title="Export a figure" onClose={onClose}>
      <div class="export">
        <div
          class="export-preview"
          style={{ background: PALETTES[theme].paper }}
          aria-busy={!ready}
        >
          {shown && <Preview exported={shown} />}
          {slow && <div class="progress" />}
        </div>
        <div class="export-choices">
          <Choices />
          <div class="export-notes" aria-live="polite">
            {ready && <p class="aside">{format.about(ready)}</p>}
            {slow && <p class="aside">Drawing…</p>}
            {limit && <p class="caution">{limit}</p>}
            {drawing.error.value && <p class="caution">{sentence(drawing.error.value)}</p>}
            {ready && outcome.value?.of === ready && <p>{outcome.value.message}</p>}
          </div>
          <div class="dialog-actions">
            {/* No browser lets a page copy a GIF. */}
            {format !== FORMATS.gif && (
              <Action idle={isIdle} onClick={() => act(copyOut)}>
                Copy
              </Action>
            )}
            <Action primary idle={isIdle} onClick={() => act(save)}>
              {progress.value === undefined
                ? "Download"
                : `Writing… ${Math.round(100 * progress.value)}%`}
            </Action>
          </div>
        </div>
      </div>
    </Dialog>
  );
}

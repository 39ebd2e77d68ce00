import "./present.css";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { IconButton } from "../../parts/controls/icon";
import { nameOfText } from "../../parts/controls/names";
import { appearance } from "../../state/appearance";
import { pi } from "../../state/inputs";
import { presentation } from "../../state/presentation";
import { usePresenterKeys } from "./clicker";
import { useFittedSide } from "./fit";

/** Keeps the screen from sleeping while the lecturer talks, where the browser allows it. */
function stayAwake(): () => void {
  const lock = navigator.wakeLock?.request().catch(() => undefined);
  return () => void lock?.then((held) => held?.release());
}

function reveal(): void {
  presentation.blank.value = false;
}

function switchTheme(): void {
  appearance.chosenTheme.value = appearance.theme.peek() === "dark" ? "light" : "dark";
}

/** Stands in for the header and the text boxes. Without a `title` it names π. */
export function PresenterBar({ title }: { title: string | undefined }): JSX.Element {
  const heading = useRef<HTMLHeadingElement>(null);
  usePresenterKeys();
  useFittedSide();
  useEffect(stayAwake, []);
  useLayoutEffect(() => heading.current?.focus(), []);
  const text = pi.values.value;
  return (
    <div class="presenter-bar">
      <h1 ref={heading} tabIndex={-1}>
        {title ?? (text ? nameOfText(text) : "permwidth")}
      </h1>
      <IconButton
        icon="contrast"
        label={appearance.theme.value === "dark" ? "Light colours" : "Dark colours"}
        onClick={switchTheme}
      />
      <IconButton icon="close" label="Stop presenting" onClick={() => presentation.leave()} />
      {presentation.blank.value && (
        <button type="button" class="blank" aria-label="Show the picture again" onClick={reveal} />
      )}
    </div>
  );
}

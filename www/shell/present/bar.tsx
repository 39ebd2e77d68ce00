import "./present.css";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { nameOfText } from "../../stories/names";
import { appearance } from "../../ui/appearance";
import { IconButton } from "../../ui/controls/icon";
import { inputs, store } from "../../ui/page";
import { presentation } from "../../ui/presentation";
import { reveal, usePresenterKeys } from "./clicker";
import { useFittedColumn } from "./fit";

/** Keeps the screen from sleeping while the lecturer talks, where the browser allows it. */
function stayAwake(): () => void {
  const lock = navigator.wakeLock?.request().catch(() => undefined);
  return () => void lock?.then((held) => held?.release());
}

function switchTheme(): void {
  appearance.chosenTheme.value = appearance.theme.peek() === "dark" ? "light" : "dark";
}

/** Stands in for the header and the text boxes. It names π, where that is on show. */
export function PresenterBar(): JSX.Element {
  const heading = useRef<HTMLHeadingElement>(null);
  usePresenterKeys();
  useFittedColumn();
  useEffect(stayAwake, []);
  useLayoutEffect(() => heading.current?.focus(), []);
  const text = store.showsInput ? inputs.pi.values.value : undefined;
  return (
    <header class="presenter-bar">
      <h1 ref={heading} tabIndex={-1}>
        {text ? nameOfText(text, inputs.pi.keepsTies.value) : "permwidth"}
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
    </header>
  );
}

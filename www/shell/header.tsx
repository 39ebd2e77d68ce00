import type { JSX } from "preact";
import { ExportMenu } from "./export/menu";
import { Share } from "./export/share";
import { LectureButtons } from "./lecture/buttons";
import { enter, MODES, mode } from "./modes";
import { PresentButton } from "./present/button";

export function Header(): JSX.Element {
  return (
    <header class="header unpresented">
      <h1 title="Small patterns in permutations, after Guillemot and Marx">permwidth</h1>
      <nav class="tabs" aria-label="Modes">
        {MODES.map((each) => (
          <button
            key={each.id}
            type="button"
            aria-current={mode.value === each ? "page" : undefined}
            onClick={() => enter(each)}
          >
            {each.label}
          </button>
        ))}
      </nav>
      <div class="header-actions">
        <LectureButtons />
        <PresentButton />
        <ExportMenu />
        <Share />
      </div>
    </header>
  );
}

import type { JSX } from "preact";
import { NoticeBar } from "../parts/controls/notice-bar";
import { Inputs } from "../parts/inputs/inputs";
import { Plot } from "../parts/plot/plot";
import { presentation } from "../state/presentation";
import { Header } from "./header";
import { mode } from "./modes";
import { PresenterBar } from "./present/bar";
import { PictureOnly } from "./present/picture";

export function App(): JSX.Element {
  if (presentation.view.value === "picture") return <PictureOnly />;
  const { id, label, Side, Presented = Side, Stage = Plot, hidesInputs } = mode.value;
  const presenting = presentation.view.value === "present";
  const Column = presenting ? Presented : Side;
  return (
    <>
      <Header />
      <main class="main" data-mode={id}>
        {!hidesInputs && <Inputs />}
        <div class="workspace">
          <Stage />
          <div class="side">
            {presenting && <PresenterBar title={hidesInputs ? label : undefined} />}
            <Column />
          </div>
        </div>
        <NoticeBar />
      </main>
    </>
  );
}

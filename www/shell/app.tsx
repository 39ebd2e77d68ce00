import type { JSX } from "preact";
import { NoticeBar } from "../ui/controls/notice-bar";
import { player } from "../ui/page";
import { Plot } from "../ui/plot/plot";
import { presentation } from "../ui/presentation";
import { playerKeys, useKeys } from "../ui/telling/keys";
import { Header } from "./header";
import { mode } from "./modes";
import { PresenterBar } from "./present/bar";
import { PictureOnly } from "./present/picture";

const PLAYER_KEYS = playerKeys(player);

export function App(): JSX.Element {
  const view = presentation.view.value;
  const { id, Side, hand, hidesPlot, keys } = mode.value;
  useKeys((view !== "picture" && keys) || PLAYER_KEYS);
  if (view === "picture") return <PictureOnly />;
  return (
    <>
      <Header />
      <main class="workspace" data-mode={id}>
        {!hidesPlot?.() && <Plot handOf={hand} />}
        <Side />
      </main>
      {view === "present" && <PresenterBar />}
      <NoticeBar />
    </>
  );
}

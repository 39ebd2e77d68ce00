import type { JSX } from "preact";
import { NoticeBar } from "../ui/controls/notice-bar";
import { place } from "../ui/lecture";
import { player } from "../ui/page";
import { Plot } from "../ui/plot/plot";
import { presentation } from "../ui/presentation";
import { playerKeys, useKeys } from "../ui/telling/keys";
import { Header } from "./header";
import { BadSlide, SlideBar, useSlideFault } from "./lecture/bar";
import { mode } from "./modes";
import { PresenterBar } from "./present/bar";
import { PictureOnly } from "./present/picture";

const PLAYER_KEYS = playerKeys(player);

export function App(): JSX.Element {
  const view = presentation.view.value;
  const { id, Side, hand, hidesPlot, keys } = mode.value;
  useKeys((view !== "picture" && keys) || PLAYER_KEYS);
  const [slide, fault] = [place.value, useSlideFault()];
  if (view === "picture") return <PictureOnly />;
  return (
    <>
      <Header />
      <main class="workspace" data-mode={id}>
        {slide && fault ? (
          <BadSlide at={slide} fault={fault} />
        ) : (
          <>
            {!hidesPlot?.() && <Plot handOf={hand} />}
            <Side />
          </>
        )}
      </main>
      {slide && <SlideBar at={slide} />}
      {view === "present" && <PresenterBar />}
      <NoticeBar />
    </>
  );
}

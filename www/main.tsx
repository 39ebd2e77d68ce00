import "./shell/styles/base.css";
import "./shell/styles/controls.css";
import "./shell/styles/shell.css";
import { render } from "preact";
import { compileWasm } from "#host";
import { App } from "./shell/app";
import { evenOutEvents } from "./shell/browsers";
import { startLectureKeys } from "./shell/lecture/clicker";
import { startClicker } from "./shell/present/clicker";
import { lectures } from "./state/lectures";
import { messageOf } from "./state/notices";
import { appearance } from "./ui/appearance";
import { deckAt } from "./ui/lecture";
import { address, findings, show } from "./ui/page";
import { presentation } from "./ui/presentation";
import CoreWorker from "./worker/main.ts?worker&inline";
import { provideWorkers } from "./worker/pool";

async function start(root: HTMLElement): Promise<void> {
  appearance.start();
  // A canvas is not drawn again when a typeface arrives.
  const typeface = document.fonts.load("1em Inter", "aπ").catch(() => undefined);
  try {
    provideWorkers(() => new CoreWorker(), await compileWasm());
  } catch (error) {
    const cause =
      typeof WebAssembly === "undefined"
        ? "this browser has none, or it is switched off"
        : messageOf(error);
    render(
      <main class="unsupported">
        <h1>permwidth</h1>
        <p role="alert">
          This page computes with WebAssembly, which could not be started: {cause}.
        </p>
        <p>Any current Firefox, Chrome, Edge or Safari runs it.</p>
      </main>,
      root,
    );
    return;
  }
  lectures.start();
  await Promise.all([address.start(deckAt), typeface]);
  for (const owner of [findings, show, presentation]) owner.start();
  evenOutEvents();
  startClicker();
  startLectureKeys();
  render(<App />, root);
}

void start(document.getElementById("app") ?? document.body);

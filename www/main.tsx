import "./shell/styles/base.css";
import "./shell/styles/controls.css";
import "./shell/styles/shell.css";
import { render } from "preact";
import { App } from "./shell/app";
import { evenOutEvents } from "./shell/browsers";
import { startClicker } from "./shell/present/clicker";
import { address } from "./state/address";
import { answer } from "./state/answer";
import { appearance } from "./state/appearance";
import { decomposition } from "./state/decomposition";
import { inputs } from "./state/inputs";
import { messageOf } from "./state/notices";
import { player } from "./state/player";
import { plot } from "./state/plot";
import { presentation } from "./state/presentation";
import { verdicts } from "./state/verdicts";
import { widthOfPi } from "./state/width";
import { loadCore } from "./worker/pool";

async function start(root: HTMLElement): Promise<void> {
  appearance.start();
  try {
    await loadCore();
  } catch (error) {
    const cause =
      typeof WebAssembly === "undefined"
        ? "this browser has none, or it is switched off"
        : messageOf(error);
    render(
      <main class="card unsupported">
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
  await address.start();
  const owners = [inputs, verdicts, answer, decomposition, plot, player, widthOfPi, presentation];
  for (const owner of owners) owner.start();
  evenOutEvents();
  startClicker();
  render(<App />, root);
}

void start(document.getElementById("app") ?? document.body);

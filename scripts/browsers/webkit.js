// WebKitGTK has Safari's engine. It has no headless mode, so it gets a virtual screen.
import { serve } from "../../npm/server.js";
import { Failure } from "../support/commands.js";
import { startIn, waitFor, windowSize } from "./driver.js";

export const needs = { WebKitWebDriver: "webkit2gtk-driver", "xvfb-run": "xvfb", xauth: "xauth" };

/** @type {import("./driver.js").Browser["launch"]} */
export async function launch(home, proxyPort) {
  const port = await freePort(home);
  const screen = ["xvfb-run", "--auto-servernum", "env", "GDK_BACKEND=x11"];
  const stop = startIn([...screen, "WebKitWebDriver", `--port=${port}`], home);

  /**
   * @param {string} path
   * @param {object} [body]
   */
  const send = async (path, body) => {
    const request = body && { method: "POST", body: JSON.stringify(body) };
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, request);
    const { value } = await response.json();
    if (!response.ok) throw new Failure(`WebKit refused ${path}: ${value.error} ${value.message}`);
    return value;
  };

  try {
    await waitFor("WebKitWebDriver", () => send("status"));
    const address = `127.0.0.1:${proxyPort}`;
    const proxy = {
      proxyType: "manual",
      httpProxy: address,
      sslProxy: address,
      noProxy: ["localhost"],
    };
    const { sessionId, capabilities } = await send("session", {
      capabilities: { alwaysMatch: { proxy } },
    });
    const session = `session/${sessionId}`;
    await send(`${session}/window/rect`, windowSize);
    return {
      version: `WebKitGTK ${capabilities.browserVersion}`,
      open: (url) => send(`${session}/url`, { url }),
      evaluate: (script, args) => send(`${session}/execute/sync`, { script, args }),
      act: (actions) => send(`${session}/actions`, { actions }),
      screenshot: () => send(`${session}/screenshot`),
      quit: stop,
    };
  } catch (error) {
    await stop();
    throw error;
  }
}

/**
 * The driver cannot choose a port for itself, so it takes one that a server has just given up.
 * @param {string} folder
 */
async function freePort(folder) {
  const server = await serve(folder, 0);
  server.close();
  return new URL(server.url).port;
}

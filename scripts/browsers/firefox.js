// Debian has no geckodriver, so this speaks to Firefox as geckodriver would, by Marionette.
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { connect } from "node:net";
import { join } from "node:path";
import { Failure } from "../support/commands.js";
import { startIn, waitFor, windowSize } from "./driver.js";

export const needs = { "firefox-esr": "firefox-esr" };

/** @type {import("./driver.js").Browser["launch"]} */
export async function launch(home, proxyPort) {
  writePreferences(home, proxyPort);
  const stop = startIn(["firefox-esr", "--headless", "--marionette", "--profile", home], home);
  try {
    const portFile = join(home, "MarionetteActivePort");
    const send = await marionette(
      Number(await waitFor("Firefox", () => readFile(portFile, "utf8"))),
    );
    const { capabilities } = await send("NewSession", {});
    await send("SetWindowRect", windowSize);
    return {
      version: `Firefox ${capabilities.browserVersion}`,
      open: (url) => send("Navigate", { url }),
      evaluate: async (script, args) => (await send("ExecuteScript", { script, args })).value,
      act: (actions) => send("PerformActions", { actions }),
      screenshot: async () => (await send("TakeScreenshot", { full: false })).value,
      quit: stop,
    };
  } catch (error) {
    await stop();
    throw error;
  }
}

/**
 * @param {string} profile
 * @param {number} proxyPort
 */
function writePreferences(profile, proxyPort) {
  const preferences = {
    // Any free port, which Firefox then writes to a file in the profile.
    "marionette.port": 0,
    // Every request goes through the proxy, even if that fails, and Firefox makes no DNS look-ups.
    "network.proxy.type": 1,
    "network.proxy.http": "127.0.0.1",
    "network.proxy.http_port": proxyPort,
    "network.proxy.ssl": "127.0.0.1",
    "network.proxy.ssl_port": proxyPort,
    "network.proxy.allow_bypass": false,
    "network.proxy.failover_direct": false,
    "network.dns.forceResolve": "127.0.0.1",
    "network.dns.native_https_query": false,
    "network.connectivity-service.enabled": false,
    // The list of downloads would open over the page.
    "browser.download.alwaysOpenPanel": false,
  };
  const lines = Object.entries(preferences).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
  );
  writeFileSync(join(profile, "user.js"), lines.join(""));
}

/**
 * Connects, and gives a function that sends one command at a time. A message is its length in
 * bytes, a colon and JSON: `[0, id, command, parameters]` is answered by `[1, id, error, result]`.
 * @param {number} port
 */
async function marionette(port) {
  const socket = connect(port, "127.0.0.1");
  await once(socket, "connect");
  const chunks = socket[Symbol.asyncIterator]();
  // Firefox resets the connection when it is ended.
  socket.on("error", () => {});

  const receive = async () => {
    let bytes = Buffer.alloc(0);
    for (;;) {
      const { done, value } = await chunks.next();
      if (done) throw new Failure("Firefox has closed.");
      bytes = Buffer.concat([bytes, value]);
      const colon = bytes.indexOf(":");
      const body = bytes.subarray(colon + 1);
      if (colon > 0 && body.length === Number(bytes.subarray(0, colon).toString())) {
        return JSON.parse(body.toString());
      }
    }
  };

  // The first message is a greeting.
  await receive();
  let id = 0;
  return async (/** @type {string} */ command, /** @type {object} */ parameters) => {
    const body = JSON.stringify([0, ++id, `WebDriver:${command}`, parameters]);
    socket.write(`${Buffer.byteLength(body)}:${body}`);
    const [, , error, result] = await receive();
    if (error) throw new Failure(`Firefox refused ${command}: ${error.message}`);
    return result;
  };
}

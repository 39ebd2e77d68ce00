import { join } from "node:path";
import { say } from "../support/commands.js";
import { npm } from "../support/npm.js";
import { root } from "../support/paths.js";
import { fingerprint, refresh } from "../support/stamp.js";

/** @type {Promise<void> | undefined} Steps that run side by side share one installation. */
let installation;

/** Brings node_modules into line with the lock file and with this Node. */
export function npmPackages() {
  // The bundler's native code is an optional package, which npm silently leaves out if it does
  // not suit the Node that installs it. So another Node needs another installation.
  const node = `${process.versions.node} ${process.platform} ${process.arch}`;
  const inputs = `${node} ${fingerprint(["package-lock.json"])}`;
  installation ??= refresh(join(root, "node_modules"), inputs, () => {
    say("Installing the npm packages");
    return npm(["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"]);
  });
  return installation;
}

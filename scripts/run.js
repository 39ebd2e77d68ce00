// node scripts/run.js NAME [ARGS ...]: checks Node's version, then runs scripts/NAME.js.
// An old Node cannot even parse the other scripts, so this one keeps to the syntax of Node 12.
import { readFileSync } from "node:fs";

const { engines } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));

/**
 * Whether this Node is in a range of the form `^20.19.0` or `>=22.12.0`.
 * @param {string} range
 */
function isIn(range) {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  const [leastMajor = 0, leastMinor = 0] = range.replace(/^\D+/, "").split(".").map(Number);
  if (major === leastMajor) return minor >= leastMinor;
  return major > leastMajor && range.startsWith(">=");
}

if (engines.node.split(" || ").some(isIn)) {
  // Taking the name out leaves the script with its own arguments alone.
  const [name] = process.argv.splice(2, 1);
  import(`./${name}.js`);
} else {
  console.error(
    `✗ This is Node ${process.versions.node}, but the build needs ${engines.node}. ` +
      "Install a current one from https://nodejs.org, then try again.",
  );
  process.exitCode = 1;
}

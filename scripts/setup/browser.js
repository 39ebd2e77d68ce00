import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { ask, Failure, findOnPath } from "../support/commands.js";
import { debianPackages, isDebian, isUbuntu } from "./debian.js";

/** The checks need nothing but this machine, so the browser is kept from calling home. */
export const chromiumFlags = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-quic",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
];

/** Where macOS and Windows keep the browser, whether it was installed for all users or for one. */
function usualPlaces() {
  const onMac = ["/Applications", join(homedir(), "Applications")].flatMap((folder) =>
    ["Chromium", "Google Chrome"].map((app) => join(folder, `${app}.app/Contents/MacOS/${app}`)),
  );
  const onWindows = ["PROGRAMFILES", "PROGRAMFILES(X86)", "LOCALAPPDATA"]
    .flatMap((variable) => process.env[variable] ?? [])
    .flatMap((folder) =>
      ["Chromium", "Google/Chrome"].map((app) => join(folder, app, "Application/chrome.exe")),
    );
  return [...onMac, ...onWindows];
}

/**
 * Ubuntu's packages of Chromium and its driver are stubs that only start a snap. They are on the
 * PATH even where the snap is missing, so there a program counts only if it runs.
 * @param {string} name
 */
function findWorking(name) {
  const path = findOnPath(name);
  return path && (!isUbuntu || ask(path, ["--version"])) ? path : undefined;
}

/** @returns {string | undefined} */
export function findChromium() {
  const chromiums = ["chromium", "chromium-browser"];
  const chromes = ["google-chrome", "google-chrome-stable"];
  // A snap has a /tmp of its own, and so misses files that the tests hand it.
  const names = isUbuntu ? [...chromes, ...chromiums] : [...chromiums, ...chromes];
  return (
    process.env.CHROMIUM || names.map(findWorking).find(Boolean) || usualPlaces().find(existsSync)
  );
}

/**
 * The browser for Playwright. The headless shell comes first, because a full Chromium also starts
 * the processes of its address bar for every test.
 * @returns {string | undefined}
 */
export function findLightestChromium() {
  return process.env.CHROMIUM || findOnPath("chromium-headless-shell") || findChromium();
}

/** @returns {string | undefined} */
export function findChromedriver() {
  return process.env.CHROMEDRIVER || findWorking("chromedriver");
}

/** The Debian packages that would supply a missing browser. */
export function browserPackages() {
  return isDebian && !findChromium()
    ? ["chromium", "chromium-driver", "chromium-headless-shell"]
    : [];
}

/** Fails at once if there is no browser, unless `browserPackages` can supply one. */
export function requireBrowser() {
  const { CHROMIUM } = process.env;
  if (CHROMIUM && !existsSync(CHROMIUM)) {
    throw new Failure(`CHROMIUM is set to ${CHROMIUM}, but there is no such file.`);
  }
  if (isDebian || findChromium()) return;
  const remedy = isUbuntu
    ? "Ubuntu has Chromium only as a snap, so install Chrome from https://www.google.com/chrome"
    : "Install Chromium or Chrome";
  throw new Failure(`A browser is needed. ${remedy}, or set CHROMIUM to the path of one.`);
}

/** The path of Chromium or Chrome, installed if need be. */
export async function chromium() {
  requireBrowser();
  await debianPackages(browserPackages());
  const path = findChromium();
  if (!path) throw new Failure("Debian's chromium is installed, but is not on the PATH.");
  return path;
}

/** A headless browser for a script to drive. The npm packages must be in place. */
export async function launchChromium() {
  const playwright = await import("@playwright/test");
  return playwright.chromium.launch({ executablePath: await chromium(), args: chromiumFlags });
}

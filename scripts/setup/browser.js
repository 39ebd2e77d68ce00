import { existsSync } from "node:fs";
import { Failure, findOnPath } from "../support/commands.js";
import { debianPackages, hasApt } from "./debian.js";

const usualPlaces = [
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  `${process.env.PROGRAMFILES}\\Google\\Chrome\\Application\\chrome.exe`,
];

/** The checks need nothing but this machine, so the browser is kept from calling home. */
export const chromiumFlags = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-quic",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
];

/** @returns {string | undefined} */
export function findChromium() {
  return (
    process.env.CHROMIUM ||
    ["chromium", "google-chrome", "chromium-browser"].map(findOnPath).find(Boolean) ||
    usualPlaces.find(existsSync)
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
  return process.env.CHROMEDRIVER || findOnPath("chromedriver");
}

/** The Debian packages that would supply a missing browser. */
export function browserPackages() {
  return hasApt && !findChromium()
    ? ["chromium", "chromium-driver", "chromium-headless-shell"]
    : [];
}

/** The path of Chromium or Chrome, installed if need be. */
export async function chromium() {
  await debianPackages(browserPackages());
  const path = findChromium();
  if (!path) throw new Failure("Install Chromium or Chrome, or set CHROMIUM to its path.");
  return path;
}

/** A headless browser for a script to drive. The npm packages must be in place. */
export async function launchChromium() {
  const playwright = await import("@playwright/test");
  return playwright.chromium.launch({ executablePath: await chromium(), args: chromiumFlags });
}

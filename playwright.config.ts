import { availableParallelism } from "node:os";
import { defineConfig } from "@playwright/test";
import { chromiumFlags, findLightestChromium } from "./scripts/setup/browser.js";

// `npm test -- page` builds the site, serves it on a free port and passes on its address.
export default defineConfig({
  testDir: "tests",
  // `npm test -- slides` needs pdflatex, so it is no part of `npm test`.
  projects: [
    { name: "page", testMatch: "**/*.spec.ts" },
    { name: "slides", testMatch: "**/*.tex.ts" },
  ],
  forbidOnly: Boolean(process.env.CI),
  fullyParallel: true,
  // A test often waits for the page, so one for each core keeps the machine busy.
  workers: Math.min(availableParallelism(), 8),
  reporter: "list",
  timeout: 90_000,
  expect: { timeout: 20_000 },
  use: {
    baseURL: process.env.PERMWIDTH_URL,
    viewport: { width: 1280, height: 720 },
    screenshot: "only-on-failure",
    launchOptions: { executablePath: findLightestChromium(), args: chromiumFlags },
  },
});

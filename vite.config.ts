import { defineConfig } from "vite";
import { licenceNotices } from "./scripts/build/licences.js";

export default defineConfig({
  // Relative addresses let dist/ work under any path.
  base: "./",
  publicDir: false,
  plugins: [licenceNotices()],
  build: {
    target: "es2022",
    modulePreload: false,
    cssCodeSplit: false,
    assetsInlineLimit: (file) => !file.endsWith(".wasm"),
    rolldownOptions: { output: { codeSplitting: false }, checks: { bundlerTimings: false } },
  },
  // Browsers refuse module workers on a page opened from a file.
  worker: { format: "iife" },
  server: { watch: { ignored: ["**/target/**"] } },
});

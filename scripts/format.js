// npm run format: formats the TypeScript, JavaScript and CSS.
import { npmPackages } from "./setup/packages.js";
import { main, runPackage } from "./support/commands.js";

await main(async () => {
  await npmPackages();
  await runPackage("@biomejs/biome", "biome", ["check", "--write", ...process.argv.slice(2)]);
});

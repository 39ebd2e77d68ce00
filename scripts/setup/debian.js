import { readFileSync } from "node:fs";
import { ask, Failure, run, say } from "../support/commands.js";
import { exclusively } from "./cache.js";

/** @param {string} key A key of os-release, in which a Linux system names itself. */
function osRelease(key) {
  try {
    const text = readFileSync("/etc/os-release", "utf8");
    return text.match(new RegExp(`^${key}=["']?([\\w ]*)`, "m"))?.[1] ?? "";
  } catch {
    return "";
  }
}

/** Debian itself. Its descendants have apt too, but not the same packages. */
export const isDebian = osRelease("ID") === "debian";

/** Ubuntu, or a system built on it. */
export const isUbuntu = /\bubuntu\b/.test(`${osRelease("ID")} ${osRelease("ID_LIKE")}`);

/** @param {string} name */
export function isInstalled(name) {
  // biome-ignore lint/suspicious/noTemplateCurlyInString: dpkg's own syntax
  return ask("dpkg-query", ["--show", "--showformat=${db:Status-Status}", name]) === "installed";
}

/**
 * Installs Debian packages as root; anyone else is told the command. To settle a conflict apt
 * would remove what is in the way, so it is always told to give up instead.
 * @param {string[]} names
 */
export async function debianPackages(names) {
  const missing = names.filter((name) => !isInstalled(name));
  if (missing.length === 0) return;
  const install = ["install", "--no-remove", "--no-install-recommends", ...missing];
  if (process.getuid?.() !== 0) {
    throw new Failure(
      "Some system packages are missing. Run this, then try again:\n\n" +
        `    sudo apt-get ${install.join(" ")}\n`,
    );
  }
  await exclusively("apt", async () => {
    if (missing.every(isInstalled)) return;
    say(`Installing Debian's ${missing.join(", ")}`);
    const options = { env: { DEBIAN_FRONTEND: "noninteractive" } };
    const quietly = ["-qq", "-o", "Dpkg::Use-Pty=0", "-o", "DPkg::Lock::Timeout=300"];
    await run("apt-get", ["update", ...quietly], options);
    await run("apt-get", [...install, ...quietly], options).catch(() => {
      throw new Failure(
        `apt could not install ${missing.join(", ")}, and says why above. Nothing was removed.`,
      );
    });
  });
}

/**
 * Where a Debian package keeps `program`, or nothing if the package is not installed.
 * @param {string} packageName
 * @param {string} program
 */
export function debianProgram(packageName, program) {
  const files = ask("dpkg-query", ["--listfiles", packageName])?.split("\n");
  return files?.find((file) => file.endsWith(`/bin/${program}`));
}

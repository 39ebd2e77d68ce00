import { run } from "./commands.js";

/** The settings that say how to reach a registry, and not what to do with its packages. */
const connectionSettings = [
  /^(@.+:)?registry$|^replace-registry-host$/,
  /^\/\/|^-auth/,
  /^(https-|no)?proxy$|^local-address$|^maxsockets$|^fetch-/,
  /^(ca|cafile|cert|key|strict-ssl)$/,
  /^(cache|offline|prefer-offline|prefer-online)$/,
  /^(userconfig|globalconfig|loglevel)$/,
];

/**
 * npm hands its flags to a script as `npm_config_*` variables, and another npm would obey them.
 * After `--global` or `--dry-run` it would then install in the wrong place, or not at all.
 * @returns {import("./commands.js").Environment} An environment that unsets those variables.
 */
function withoutOuterFlags() {
  const inherited = Object.keys(process.env).filter((name) => {
    const setting = name
      .match(/^npm_config_(.+)/i)?.[1]
      ?.toLowerCase()
      .replaceAll("_", "-");
    return setting && !connectionSettings.some((pattern) => pattern.test(setting));
  });
  return Object.fromEntries(inherited.map((name) => [name, undefined]));
}

/**
 * Runs the npm that started this script. On Windows `npm` is a batch file, which only a shell runs.
 * @param {string[]} args
 * @param {import("./commands.js").RunOptions} [options]
 */
export function npm(args, { cwd, env } = {}) {
  const script = process.env.npm_execpath;
  const options = { cwd, env: { ...withoutOuterFlags(), ...env } };
  return script ? run(process.execPath, [script, ...args], options) : run("npm", args, options);
}

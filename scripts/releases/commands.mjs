import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";

/** Each command of a built checkout, with its flags. A flag that takes a value ends in `=`. */
export async function flagsByCommand(checkout) {
  const entry = join(checkout, "apps", "cli", "bin", "orebac.js");
  const help = async (...words) =>
    (await promisify(execFile)(process.execPath, [entry, ...words, "--help"])).stdout;
  const [, list] = /^Commands:\n(.*?)\n\n/ms.exec(await help());
  const commands = list.match(/(?<=^ {2})[a-z-]+/gm).filter((name) => name !== "help");
  return Object.fromEntries(
    await Promise.all(commands.map(async (name) => [name, flagsIn(await help(name))])),
  );
}

function flagsIn(help) {
  return [...help.matchAll(/^ {2}(?:(-\w), )?(--[\w-]+)( <)?/gm)].flatMap(([, short, long, value]) =>
    [short, long].filter(Boolean).map((flag) => (value ? `${flag}=` : flag)),
  );
}

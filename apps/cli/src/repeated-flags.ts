import type { Command } from "commander";

/** Commander lets a flag's last value silently replace the others. This makes two that differ an error. */
export function refusingRepeats(target: Command): Command {
  const firstUses = new Map<string, { flag: string; value: unknown }>();
  for (const option of target.options) {
    const flag = `--${option.name()}`;
    // By the setting's name, which --extensions shares with --no-extensions.
    const setting = option.attributeName();
    target.on(`option:${option.name()}`, () => {
      const value: unknown = target.getOptionValue(setting);
      const isJoined = typeof value === "object";
      const first = firstUses.get(setting) ?? { flag, value };
      firstUses.set(setting, first);
      if (isJoined || value === first.value) return;
      // The values are not shown, since one may be a URL with a password.
      target.error(
        first.flag === flag
          ? `error: ${flag} takes one value, and is given two that differ`
          : `error: ${first.flag} contradicts ${flag}`,
      );
    });
  }
  return target;
}

import type { Lowered } from "../lowered.js";
import { namesFor } from "../naming/names.js";

const MAX_LENGTH = 50;

/** OpenFGA's server limits a parameter's name, and SpiceDB does not. Only what a check brings can be too long. */
export function withShortParameters(lowered: Lowered): Lowered {
  const all = lowered.caveats.flatMap(({ parameters }) => parameters.map(({ name }) => name));
  const short = namesFor(
    all.filter((name) => name.length > MAX_LENGTH),
    all,
  );
  if (short.size === 0) return lowered;
  const renamed = (text: string): string => text.replace(/\w+/g, (word) => short.get(word) ?? word);
  return {
    ...lowered,
    caveats: lowered.caveats.map((caveat) => ({
      ...caveat,
      parameters: caveat.parameters.map((parameter) => ({ ...parameter, name: renamed(parameter.name) })),
      expression: renamed(caveat.expression),
    })),
    notes: lowered.notes.map((note) => note.replace(/\w+(?= in its context)/, renamed)),
    checkOf(request) {
      const check = lowered.checkOf(request);
      if (!check?.context) return check;
      const values = Object.entries(check.context).map(([name, value]) => [renamed(name), value]);
      return { ...check, context: Object.fromEntries(values) };
    },
  };
}

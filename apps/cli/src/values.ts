/** Parsers of flags' values. */
import { InvalidArgumentError } from "commander";

export function wholeNumber(least: number, most: number = 2 ** 31 - 1): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}.`);
  };
}

export function amount(text: string): number {
  if (/^(\d+\.?\d*|\.\d+)$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Expected a number, 0 or more.");
}

export function collect(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

/** Gathers repeated `KEY=VALUE` flags. */
export function collectPairs<T>(
  parse: (text: string) => T,
): (text: string, earlier?: object) => Record<string, T> {
  return (text, earlier = {}) => {
    const at = text.indexOf("=");
    if (at < 1) throw new InvalidArgumentError('Expected a name, "=" and a value.');
    const [name, value] = [text.slice(0, at), parse(text.slice(at + 1))];
    if (Object.entries(earlier).some(([key, other]) => key === name && other !== value))
      throw new InvalidArgumentError("That name is already given another value.");
    return { ...earlier, [name]: value };
  };
}

export function probability(text: string): number {
  if (amount(text) <= 1) return Number(text);
  throw new InvalidArgumentError("Expected a number from 0 to 1.");
}

/** Names between commas, from a flag that may be repeated. */
export function collectNames(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...text.split(",").map((name) => name.trim())];
}

/** Gathers `select=read,update=edit`. A command may be named again, for one more action. */
export function actionsByCommand(
  text: string,
  earlier: ReadonlyMap<string, readonly string[]> = new Map(),
): Map<string, readonly string[]> {
  const actions = new Map(earlier);
  for (const pair of text.split(",")) {
    const [, word, action] = /^\s*(select|insert|update|delete)\s*=\s*(.*\S)\s*$/i.exec(pair) ?? [];
    if (!word)
      throw new InvalidArgumentError('Expected select, insert, update or delete, "=" and an action.');
    const command = word.toLowerCase();
    actions.set(command, [...new Set([...(actions.get(command) ?? []), action])]);
  }
  return actions;
}

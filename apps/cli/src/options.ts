import type { Config } from "@orebac/engine";
import { Command, InvalidArgumentError, Option } from "commander";

/** The flags that become settings. A command declares those that matter to it. */
export interface Flags {
  readonly plugin?: string[];
  readonly config?: string;
  readonly disable?: string[];
  readonly use?: Record<string, string>;
  readonly output?: string;
  readonly acl?: string;
  readonly policy?: string;
  readonly format?: string;
  readonly algorithm?: string;
  readonly seed?: number;
  readonly mspl?: number;
  readonly mrpl?: number;
  readonly sped?: number;
  readonly rped?: number;
  readonly mtpl?: number;
  readonly mcse?: number;
  readonly wsc?: "published" | "formal";
  readonly w1?: number;
  readonly w2?: number;
  readonly w3?: number;
}

export function configOf(flags: Flags): Config {
  const { plugin, disable, use, algorithm, seed, mspl, mrpl, sped, rped, mtpl, mcse } = flags;
  const wsc = {
    convention: flags.wsc,
    conditionWeight: flags.w1,
    constraintWeight: flags.w2,
    actionWeight: flags.w3,
  };
  return { plugins: plugin, disable, use, algorithm, seed, mspl, mrpl, sped, rped, mtpl, mcse, wsc };
}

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
    return { ...earlier, [text.slice(0, at)]: parse(text.slice(at + 1)) };
  };
}

/** A command with the flags that all have, and an example in its help. */
export function command(name: string, summary: string, example: string): Command {
  return new Command(name)
    .description(summary)
    .optionsGroup("Plugins and configuration:")
    .option("--plugin <module>", "load a plugin from a file or package (repeatable)", collect)
    .option("--config <file>", "read settings from this file instead of ./orebac.config.json")
    .option("--disable <name>", "leave out a contribution, as NAME or POINT:NAME (repeatable)", collect)
    .option("--use <point=name>", "choose the contribution at a point that takes one", collectPairs(String))
    .optionsGroup("Options:")
    .option("-o, --output <file>", "write the result to this file")
    .addHelpText("after", `\nExample:\n  orebac ${name} ${example}`);
}

/** A command that reads INPUT. */
export function inputCommand(name: string, summary: string, example: string): Command {
  return command(name, summary, example).argument(
    "<input...>",
    "files or a folder with classes, objects and rules",
  );
}

export const aclOption = (): Option =>
  new Option("--acl <file>", "the grants, as CSV: subject,resource,action");

export const formatOption = (): Option =>
  new Option("--format <name>", "oral, abac_txt or json (default: by the ending of -o, else oral)");

export function withWscOptions(target: Command): Command {
  return target
    .optionsGroup("Policy size (WSC):")
    .addOption(
      new Option("--wsc <convention>", "whether constraints count a closing id").choices([
        "published",
        "formal",
      ]),
    )
    .option("--w1 <weight>", "the weight of conditions (default: 1)", amount)
    .option("--w2 <weight>", "the weight of constraints (default: 1)", amount)
    .option("--w3 <weight>", "the weight of actions (default: 1)", amount);
}

export const mcseOption = (): Option =>
  new Option("--mcse <n>", "simplify exhaustively up to this many conjuncts (default: 5)").argParser(
    wholeNumber(0, 16),
  );

export function withPathLimits(target: Command): Command {
  return target
    .optionsGroup("Path limits (all optional):")
    .option("--mspl <n>", "longest path in a subject condition", wholeNumber(1))
    .option("--mrpl <n>", "longest path in a resource condition", wholeNumber(1))
    .option("--sped <n>", "extra distance of a constraint's subject path", wholeNumber(0))
    .option("--rped <n>", "extra distance of a constraint's resource path", wholeNumber(0))
    .option("--mtpl <n>", "most steps in a constraint's two paths together", wholeNumber(0));
}

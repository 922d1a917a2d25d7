import type { Config } from "@orebac/engine";
import type { EvolutionParameters } from "@orebac/evolutionary";
import { Command, Option } from "commander";
import { parametersOf } from "./evolution-options.js";
import { amount, collect, collectNames, collectPairs, wholeNumber } from "./values.js";

/** The flags that become settings. A command declares those that matter to it. */
export interface Flags
  extends Pick<
      Config,
      | "algorithm"
      | "cautious"
      | "timeLimit"
      | "extensions"
      | "reverseFields"
      | "skipUnknown"
      | "expandGroups"
      | "aclColumns"
      | "aclQuery"
      | "tables"
      | "skipTables"
      | "views"
      | "threads"
      | "preset"
      | "seed"
      | "mspl"
      | "mrpl"
      | "sped"
      | "rped"
      | "mtpl"
      | "mcse"
    >,
    Partial<EvolutionParameters> {
  readonly plugin?: string[];
  readonly config?: string;
  readonly disable?: string[];
  readonly use?: Record<string, string>;
  readonly output?: string;
  readonly allTables?: boolean;
  readonly verbose?: boolean;
  readonly acl?: string;
  readonly log?: string;
  readonly policy?: string;
  readonly keep?: string;
  readonly format?: string;

  readonly weight?: Record<string, number>;
  readonly wsc?: "published" | "formal";
  readonly w1?: number;
  readonly w2?: number;
  readonly w3?: number;
}

export function configOf(flags: Flags): Config {
  const { plugin, weight, disable, use, algorithm, preset, seed, mspl, mrpl, sped, rped, mtpl, mcse } = flags;
  const wsc = {
    convention: flags.wsc,
    conditionWeight: flags.w1,
    constraintWeight: flags.w2,
    actionWeight: flags.w3,
  };
  const limits = { mspl, mrpl, sped, rped, mtpl, mcse };
  return {
    plugins: plugin,
    cautious: flags.cautious,
    timeLimit: flags.timeLimit,
    extensions: flags.extensions,
    reverseFields: flags.reverseFields,
    skipUnknown: flags.skipUnknown,
    expandGroups: flags.expandGroups,
    aclColumns: flags.aclColumns,
    aclQuery: flags.aclQuery,
    tables: flags.tables,
    skipTables: flags.skipTables,
    views: flags.views,
    threads: flags.threads,
    weights: weight,
    disable,
    use,
    algorithm,
    preset,
    seed,
    ...limits,
    wsc,
    evolutionary: parametersOf(flags),
  };
}

/** A command with the flags that all have, and an example in its help. */
export function command(
  name: string,
  summary: string,
  example: string,
  output: string = "write the result to this file",
): Command {
  return new Command(name)
    .description(summary)
    .optionsGroup("Plugins and configuration:")
    .option("--plugin <module>", "load a plugin from a file or package (repeatable)", collect)
    .option("--config <file>", "read settings from this file instead of ./orebac.config.json")
    .option("--disable <name>", "leave out a contribution, as NAME or POINT:NAME (repeatable)", collect)
    .option("--use <point=name>", "choose the contribution at a point that takes one", collectPairs(String))
    .optionsGroup("Options:")
    .option("-o, --output <path>", output)
    .addHelpText("after", `\nExample:\n  orebac ${name} ${example}`);
}

/** A command that reads INPUT. */
export function inputCommand(name: string, summary: string, example: string, output?: string): Command {
  return command(name, summary, example, output)
    .argument(
      "<input...>",
      "a SQLite file, a postgres:// or mysql:// URL, or files or a folder with tables, a reading, or classes, objects and rules",
    )
    .option("--extensions", "turn on numbers, sets, negation and closure (default: for inferred tables)")
    .option("--no-extensions", "keep to the paper's language, but for what a policy or --plugin names")
    .option("--reverse-fields", "add a field that leads back for each reference, such as a team's users")
    .option("--skip-unknown", "in tables and the ACL, pass over references to objects that do not exist")
    .option("--expand-groups", "give a group's grants to its members, at any depth, and not to the group")
    .option("--all-tables", "read even a large table that nothing names")
    .option("--verbose", "print every note and doubt on how the input was read")
    .option(
      "--acl-columns <columns>",
      "name the ACL's columns: subject=COL,resource=COL[+COL],action=COL,effect=COL",
    )
    .optionsGroup("Databases:")
    .option("--acl-query <sql>", "take the ACL from the rows of this SELECT")
    .option("--tables <names>", "read only these tables or views, and the ACL: a,b,log_*", collectNames)
    .option("--skip-tables <names>", "leave out these tables", collectNames)
    .option("--views", "read views too")
    .optionsGroup("Options:");
}

export const aclOption = (): Option =>
  new Option("--acl <file>", "the grants, as CSV or xlsx: subject,resource,action");

export const threadsOption = (): Option =>
  new Option("--threads <n>", "the most threads to use (default: all cores)").argParser(wholeNumber(1, 1024));

export const formatOption = (names: string = "oral, abac_txt or json"): Option =>
  new Option("--format <name>", `${names} (default: by the ending of -o, else oral)`);

export const datasetFormatOption = (): Option =>
  formatOption("oral, abac_txt, json, or tables for a folder of CSV files");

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

export function withOperatorOptions(target: Command): Command {
  return target
    .optionsGroup("The evolutionary miner:")
    .option(
      "--preset <name>",
      "paper: gives the published results; paper-literal: with the fitness as printed; classic: single mutation and crossover only; paper-classic: paper and classic",
    )
    .option(
      "--weight <name=w>",
      "re-weight a genetic operator, as NAME or POINT:NAME (repeatable)",
      collectPairs(amount),
    );
}

/** The flags of a command that searches for rules. `soFar` is what it prints if it is stopped. */
export function withSearchOptions(target: Command, soFar: string): Command {
  target
    .addOption(
      new Option("--cautious", "keep guards that the data did not need, to err toward denying").conflicts(
        "policy",
      ),
    )
    .option(
      "--time-limit <seconds>",
      `end the search so long after the start, as Ctrl-C does, with ${soFar} so far`,
      amount,
    )
    .addOption(threadsOption())
    .option("--seed <n>", "the seed of all random choices (default: 1)", wholeNumber(0))
    .addOption(formatOption())
    .option("--report <file>", "also write a page on which to review the rules");
  return withWscOptions(withPathLimits(target));
}

export function beatOption(): Option {
  return new Option("--beat-ms <n>", "how often to look at the queue (default: 1000)").argParser(
    wholeNumber(10, 60_000),
  );
}

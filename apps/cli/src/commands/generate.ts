import { dirname, extname, resolve } from "node:path";
import type { DrawnLog, Noise } from "@orebac/datasets";
import { Engine } from "@orebac/engine";
import { checkOutputPath, writeAclCsv, writeCsv } from "@orebac/formats";
import { counted, type Dataset, InputError, withCommas } from "@orebac/model";
import { type Command, InvalidArgumentError } from "commander";
import { emitDataset, isTables } from "../dataset-output.js";
import { chooseWriter, configure } from "../job.js";
import { command, datasetFormatOption, type Flags } from "../options.js";
import { emit, tell } from "../output.js";
import { wholeNumber } from "../values.js";

interface GenerateFlags extends Flags, Noise {
  readonly size?: number;
  readonly noiseSeed?: number;
  readonly aclOutput?: string;
  readonly planted?: string;
  readonly logOutput?: string;
  readonly logShare?: number;
  readonly logSkew?: number;
  readonly logDenied?: number;
  readonly logSeed?: number;
}

const LOG_WRITERS: Readonly<Record<string, (rows: readonly string[][]) => string>> = {
  ".csv": writeCsv,
  ".jsonl": writeJsonLines,
  ".ndjson": writeJsonLines,
};
const DEFAULT_LOG_SHARE = 0.6;
/** A log is written from one string. */
const MOST_LOG_LINES = 2_000_000;

export function generateCommand(): Command {
  return command(
    "generate",
    "Print a built-in policy with pseudorandom objects, and noise or an access log if asked.",
    "university --size 10 -o university.oral",
  )
    .argument(
      "<name>",
      "emr, healthcare, project-management, university, e-document, workforce or multi-tenant",
    )
    .option("--size <n>", "the size parameter N (default: the paper's, or 5 tenants)", wholeNumber(1))
    .option("--seed <n>", "which object model (default: 1)", wholeNumber(0))
    .addOption(datasetFormatOption())
    .option("--acl-output <file>", "write the ACL, with any noise, to this CSV file")
    .optionsGroup("Noise, as shares from 0 to 1 or as counts:")
    .option("--removed <share>", "remove grants", share)
    .option("--added <share>", "add grants, each with the classes and action of a true one", share)
    .option("--add-anywhere", "draw the added grants from all subjects, resources and actions")
    .option("--movers <share>", "add grants that subjects keep from a former job", share)
    .option("--leavers <n>", "let subjects escape a guard of the rules", wholeNumber(0))
    .option("--escaped-resources <n>", "let resources escape a guard of the rules", wholeNumber(0))
    .option("--groups <n>", "give groups of subjects one extra right each", wholeNumber(0))
    .option("--wrong-values <share>", "change values, and leave the ACL as the true ones gave it", share)
    .option("--unknown-values <share>", "make values unknown", share)
    .option("--noise-seed <n>", "which errors (default: 1)", wholeNumber(0))
    .option("--planted <file>", "write the planted errors to this CSV file")
    .optionsGroup("An access log:")
    .option("--log-output <file>", "write a log of requests to this .csv or .jsonl file")
    .option("--log-share <share>", `of the grants that it shows (default: ${DEFAULT_LOG_SHARE})`, share)
    .option("--log-skew <n>", "make a fifth of the rules and resources n times as busy", wholeNumber(1))
    .option("--log-denied <share>", "add denied requests, as a share of the permitted ones", share)
    .option("--log-seed <n>", "which requests (default: 1)", wholeNumber(0))
    .action(run);
}

function share(text: string): number {
  if (/^(\d+\.?\d*|\.\d+)$/.test(text) && Number(text) <= 1) return Number(text);
  throw new InvalidArgumentError("Expected a share from 0 to 1, such as 0.02 for 2%.");
}

async function run(name: string, flags: GenerateFlags): Promise<void> {
  const { addNoise, drawLog, generateDataset, plantedRows } = await import("@orebac/datasets");
  const { config, files } = await configure(flags);
  const engine = await Engine.create(config);
  const holdsAcl = isTables(flags) || chooseWriter(engine, flags).holdsAcl === true;
  checkFlags(flags, holdsAcl, files);
  const clean = generateDataset(name, { size: flags.size, seed: config.seed });
  const noisy = hasNoise(flags) ? addNoise(clean, flags, { seed: flags.noiseSeed }) : undefined;
  const { objects, rules, acl }: Dataset = noisy ?? clean;
  const { logOutput, logShare = DEFAULT_LOG_SHARE, logSkew: skew, logDenied: denied, logSeed: seed } = flags;
  if (logOutput !== undefined)
    await emitLog(
      drawLog({ objects, rules, acl }, { share: logShare, skew, denied }, { seed }),
      logOutput,
      files,
    );
  await emitDataset(engine, { objects, rules, acl: holdsAcl ? acl : undefined }, flags, files);
  if (flags.aclOutput !== undefined)
    await emit(writeAclCsv(acl ?? engine.grants(objects, rules)), flags.aclOutput, files);
  if (!noisy) return;
  if (flags.planted !== undefined) await emit(writeCsv(plantedRows(noisy)), flags.planted, files);
  const { removed, added, movers, causes = [], values } = noisy.planted;
  const kept = movers.reduce((sum, { grants }) => sum + grants.length, 0);
  tell(
    `of ${counted(noisy.truth.size, "grant")}, ${removed.size} removed; ${added.size} added; ` +
      `${kept} kept by ${counted(movers.length, "mover")}; ${counted(values.length, "value")} changed`,
  );
  const caused = causes.reduce((sum, { grants }) => sum + grants.length, 0);
  if (caused > 0)
    tell(`${counted(caused, "grant")} added by ${counted(causes.length, "mistake")} with a cause`);
}

async function emitLog(log: DrawnLog, file: string, inputs: readonly string[]): Promise<void> {
  if (log.length > MOST_LOG_LINES)
    throw new InputError(
      `the log would have ${log.length} lines, and the limit is ${MOST_LOG_LINES}: lower --size, --log-share or --log-skew`,
    );
  const { logRows } = await import("@orebac/datasets");
  await emit(LOG_WRITERS[extname(file).toLowerCase()](logRows(log)), file, inputs);
  tell(
    `the log has ${counted(log.length, "request")}: it shows ${withCommas(log.permitted.size)} of ` +
      `${counted(log.truth.size, "grant")}, and ${counted(log.denied.size, "denial")}`,
  );
}

function writeJsonLines([header, ...rows]: readonly string[][]): string {
  const recordOf = (row: readonly string[]): object =>
    Object.fromEntries(header.map((key, i) => [key, row[i]]));
  return rows.map((row) => `${JSON.stringify(recordOf(row))}\n`).join("");
}

function checkLogFlags({ logOutput, logShare, logSkew, logDenied, logSeed }: GenerateFlags): void {
  if (logOutput === undefined && [logShare, logSkew, logDenied, logSeed].some((each) => each !== undefined))
    throw new InputError("--log-share, --log-skew, --log-denied and --log-seed need --log-output");
  if (logOutput !== undefined && !Object.hasOwn(LOG_WRITERS, extname(logOutput).toLowerCase()))
    throw new InputError(`a log's name must end in one of ${Object.keys(LOG_WRITERS).join(", ")}`, {
      file: logOutput,
    });
}

function hasNoise(noise: Noise): boolean {
  const { removed, added, movers, leavers, escapedResources, groups, wrongValues, unknownValues } = noise;
  return [removed, added, movers, leavers, escapedResources, groups, wrongValues, unknownValues].some(
    (each) => each !== undefined,
  );
}

/** Refuses flags that would do nothing or lose the noise, before any file is written. */
function checkFlags(flags: GenerateFlags, holdsAcl: boolean, inputs: readonly string[]): void {
  const { output, aclOutput, planted, logOutput } = flags;
  checkLogFlags(flags);
  if (flags.addAnywhere && flags.added === undefined) throw new InputError("--add-anywhere needs --added");
  if (!hasNoise(flags) && (planted !== undefined || flags.noiseSeed !== undefined))
    throw new InputError("--planted and --noise-seed need some noise, such as --added 0.02");
  if (hasNoise(flags) && !holdsAcl && aclOutput === undefined)
    throw new InputError(
      "this format cannot hold the noisy ACL: name a file for it with --acl-output, or use --format json or tables",
    );
  const paths = [output, aclOutput, planted, logOutput].flatMap((path) =>
    path === undefined ? [] : resolve(path),
  );
  if (new Set(paths).size < paths.length)
    throw new InputError("-o, --acl-output, --log-output and --planted must name different files");
  for (const path of [aclOutput, planted, logOutput]) {
    if (path === undefined) continue;
    if (isTables(flags) && output !== undefined && dirname(resolve(path)) === resolve(output))
      throw new InputError("it would be read as one of the tables: name a file outside their folder", {
        file: path,
      });
    checkOutputPath(path, { inputs });
  }
}

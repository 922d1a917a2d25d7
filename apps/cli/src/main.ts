import { readFileSync } from "node:fs";
import { withoutCredentials, writeStandardOutput } from "@orebac/formats";
import { escapeControls, InputError, quote } from "@orebac/model";
import { Command, CommanderError, type OutputConfiguration } from "commander";
import { adviseOnPlugins } from "./bundled-plugins.js";
import { aclCommand } from "./commands/acl.js";
import { auditCommand } from "./commands/audit.js";
import { compareCommand } from "./commands/compare.js";
import { convertCommand } from "./commands/convert.js";
import { describeCommand } from "./commands/describe.js";
import { experimentCommand } from "./commands/experiment.js";
import { explainCommand } from "./commands/explain.js";
import { exportCommand } from "./commands/export.js";
import { generateCommand } from "./commands/generate.js";
import { grammarCommand } from "./commands/grammar.js";
import { learnCommand } from "./commands/learn.js";
import { mineCommand } from "./commands/mine.js";
import { pluginsCommand } from "./commands/plugins.js";
import { reportCommand } from "./commands/report.js";
import { simplifyCommand } from "./commands/simplify.js";
import { verifyCommand } from "./commands/verify.js";
import { workerCommand } from "./commands/worker.js";
import { tell } from "./output.js";
import { refusingRepeats } from "./repeated-flags.js";

const BAD_INPUT = 2;
const DEFECT = 70;
/** Such as `User:ann@example.org`, which is no login. */
const OBJECT_NAME = /^\p{Lu}[\p{L}\p{N}_]*:(?!\/\/)[^:]*$/u;

/** Runs one command and returns the exit code. */
export async function main(args: readonly string[]): Promise<number> {
  // A reader such as `head` may close the pipe early; that is no error.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") return;
    tell(`orebac: cannot write the output: ${error.message}`);
    process.exit(BAD_INPUT);
  });
  // With nowhere to say so, a message that cannot be written must not change the exit code.
  process.stderr.on("error", () => undefined);
  const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
  const usageOutput: OutputConfiguration = {
    writeOut: writeStandardOutput,
    outputError: (text, write) => write(escapeControls(withoutPasswords(text, args))),
  };
  const program = new Command("orebac")
    .configureOutput(usageOutput)
    .description(
      "Mines a short relationship-based policy that grants exactly what an access control list does.",
    )
    .version(version)
    .exitOverride()
    .addHelpText("after", "\nExample:\n  orebac mine exports -o policy.oral --report report.html");
  for (const command of [
    describeCommand,
    mineCommand,
    auditCommand,
    learnCommand,
    aclCommand,
    verifyCommand,
    simplifyCommand,
    compareCommand,
    explainCommand,
    reportCommand,
    exportCommand,
    convertCommand,
    grammarCommand,
    pluginsCommand,
    generateCommand,
    experimentCommand,
    workerCommand,
  ]) {
    program.addCommand(refusingRepeats(command()).exitOverride().configureOutput(usageOutput));
  }
  try {
    await program.parseAsync(args, { from: "user" });
    return Number(process.exitCode ?? 0);
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
    if (error instanceof InputError) {
      tell(withoutPasswords(error.diagnostics[0]?.at ? error.message : `orebac: ${error.message}`, args));
      const advice = (await adviseOnPlugins(error)) ?? adviseOnFlags(error, args);
      if (advice) tell(`orebac: ${advice}`);
      return BAD_INPUT;
    }
    tell(`orebac: internal error; please report it\n${error instanceof Error ? error.stack : error}`);
    return DEFECT;
  }
}

/** A message may repeat an argument, such as a connection string in the wrong place. */
function withoutPasswords(message: string, args: readonly string[]): string {
  return args
    .map((arg) => arg.replace(/^--[\w-]+=/, ""))
    .filter((value) => !OBJECT_NAME.test(value))
    .reduce((shown, value) => {
      const safe = withoutCredentials(value);
      if (safe === value) return shown;
      return shown.replaceAll(quote(value), () => quote(safe)).replaceAll(value, () => safe);
    }, message);
}

function adviseOnFlags({ diagnostics }: InputError, args: readonly string[]): string | undefined {
  const has = (pattern: RegExp, files: RegExp): boolean =>
    diagnostics.some(({ message, at }) => pattern.test(message) && files.test(at?.file ?? ""));
  if (has(/unknown \S+ object/, /(\.[ct]sv|\[.*\])$/i) && !args.includes("--skip-unknown"))
    return "if these objects are gone for good, --skip-unknown passes over them";
  const lacksFlag = args.includes("--policy") && !args.includes("--reverse-fields");
  return lacksFlag && has(/unknown field/, /./)
    ? "a policy that was mined with --reverse-fields needs that flag here too"
    : undefined;
}

import { type Diagnostic, InputError } from "@orebac/model";
import type { Register } from "../acl/naming/register.js";
import { isSpaced, parted, partedAtSpaces } from "../acl/read-entries.js";
import { DEFAULT_ACTION } from "../acl/words/cells.js";
import { type Statements, statedFor } from "../reading/grants-overlay.js";
import { countFilled, type Sheet } from "../sheets/sheet.js";
import { type Requests, requestsOf } from "./apply/requests.js";
import { Tally } from "./apply/tally.js";
import { LeftOut } from "./left-out.js";
import type { KnownLog } from "./propose/known.js";
import { proposeReading, requireColumns } from "./propose/propose.js";
import { sampleOf } from "./sample.js";
import type { LogSource } from "./source.js";

export interface LogOptions extends Statements {
  /** The logs that are recognised by their fields. The first that fits is taken. */
  readonly knownLogs?: readonly KnownLog[];
}

/** This many rows are held back to show which column is what. */
const SAMPLE_ROWS = 5000;

/** Reads a log in one pass. @throws InputError if its reading is in doubt, or a row does not fit it. */
export async function readLog(source: LogSource, register: Register, options: LogOptions): Promise<Requests> {
  const { tally, warnings } = await tallyLog(source, register, options);
  requireColumns(tally.sample, tally.proposal);
  tally.requireMeanings();
  const leftOut = new LeftOut(tally, register).judge();
  const { reading } = tally;
  const whole = {
    ...reading,
    action: reading.actionColumns ? undefined : (reading.action ?? [[{ constant: DEFAULT_ACTION }]]),
    ignored: [...(reading.ignored ?? []), ...leftOut.harmless],
  };
  const { body } = tally.sample;
  return requestsOf(
    tally,
    whole,
    [
      ...warnings,
      ...body.warnings.filter(({ at }) => (at?.line ?? 0) < (body.at.line ?? 1)),
      ...tally.warnings,
      ...leftOut.warnings,
    ],
    register,
  );
}

async function tallyLog(
  source: LogSource,
  register: Register,
  options: LogOptions,
): Promise<{ tally: Tally; warnings: readonly Diagnostic[] }> {
  const { file } = source;
  const held: [cells: string[], line: number, isCut: boolean][] = [];
  let [isOpen, hasSpaces] = [false, false];
  let tally: Tally | undefined;
  const start = (): Tally => {
    if (held.length === 0) throw new InputError("the log has no rows", { file });
    const sheet: Sheet = {
      name: "log",
      file,
      forEachRow(visit, most) {
        for (const [cells, line] of held.slice(0, most)) visit(cells, line);
      },
    };
    hasSpaces = !isOpen && isSpaced(sheet);
    const knownLogs = knownLogsOf(options);
    const own = { ...options, grantsReadings: options.grantsReadings?.filter(({ knownBy }) => !knownBy) };
    const stated = statedFor("log", source, own, held[0][0]);
    const hints = knownLogs.flatMap(({ statements }) => statements);
    const sample = sampleOf(hasSpaces ? partedAtSpaces(sheet) : sheet, isOpen, register, stated, hints);
    const started = new Tally(sample, proposeReading(sample, stated, knownLogs, register));
    for (const [cells, line, isCut] of held) started.add(hasSpaces ? parted(cells) : cells, line, isCut);
    return started;
  };
  const warnings = await source.read({
    row(cells, line, isCut) {
      if (tally) tally.add(hasSpaces ? parted(cells) : cells, line, isCut);
      else if (countFilled(cells) > 0 && held.push([[...cells], line, isCut]) === SAMPLE_ROWS)
        tally = start();
    },
    expectHeader() {
      isOpen = true;
    },
    lateField(heading, line, position) {
      tally ??= start();
      tally.addField(heading, line, position);
    },
  });
  return { tally: tally ?? start(), warnings };
}

/** An input may hold a known log's reading too, and that comes first. */
function knownLogsOf({ grantsReadings = [], knownLogs = [] }: LogOptions): KnownLog[] {
  const statements = grantsReadings.filter(({ knownBy }) => knownBy);
  const files = new Set(statements.map(({ at }) => at?.file));
  const own = [...files].map((file) => ({
    name: file ?? "a given kind",
    statements: statements.filter(({ at }) => at?.file === file),
  }));
  return [...own, ...knownLogs];
}

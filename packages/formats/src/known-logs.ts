import { existsSync, readFileSync } from "node:fs";
import { InputError } from "@orebac/model";
import type { KnownLog } from "@orebac/tables";
import type { LogReading } from "./contracts.js";

/** The data files lie beside the package's code, and the bundled command has a copy among its own. */
function bundled(name: string): LogReading {
  const text = (): string => {
    const [copy, own] = [".", ".."].map(
      (folder) => new URL(`${folder}/readings/${name}.oral`, import.meta.url),
    );
    return readFileSync(existsSync(copy) ? copy : own, "utf8");
  };
  return { name, text };
}

export const builtinLogReadings: readonly LogReading[] = ["kubernetes", "cloudtrail", "okta", "opa"].map(
  bundled,
);

/** @throws InputError for a text that is no reading of a known log. */
export async function parseLogReadings(readings: readonly LogReading[]): Promise<KnownLog[]> {
  const { parseOral } = await import("@orebac/grammar");
  return readings.map((reading) => {
    const file = `logReadings:${reading.name}`;
    const { grantsReadings: statements = [] } = parseOral(reading.text(), file);
    if (statements.length === 0 || !statements.every(({ knownBy }) => knownBy?.length))
      throw new InputError("expected statements of the form: expect log { known by: (FIELD, FIELD), … }", {
        file,
      });
    return { name: reading.name, statements };
  });
}

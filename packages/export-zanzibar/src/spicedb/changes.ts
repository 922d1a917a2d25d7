import { quote } from "@orebac/model";
import type { Deployment } from "../deployment.js";
import type { NamedRelationship } from "../naming/naming.js";
import {
  type Commands,
  changesBetween,
  modelsDiffer,
  notesOnChanges,
  refuseRenaming,
} from "../since/changes.js";
import { EarlierExport } from "../since/earlier.js";
import type { SpiceDbState } from "./engine.js";
import { readRelationship, writeRelationship } from "./relationship.js";

const COMMANDS: Commands = {
  delete: "zed relationship delete < delete.txt",
  model: "zed schema write schema.zed",
  add: "zed relationship touch < add.txt",
};

export interface SpiceDbChanges {
  readonly files: readonly [name: string, text: string][];
  readonly notes: readonly string[];
  /** What a server holds after the earlier export, and then what the files do to it. */
  readonly replay: SpiceDbState & { readonly earlier: SpiceDbState };
}

/** @throws InputError if the earlier export is damaged, or SpiceDB would not take the new schema over it. */
export function changesForSpiceDb(folder: string, deployment: Deployment, schema: string): SpiceDbChanges {
  const earlier = new EarlierExport(folder, "SpiceDB");
  const before = { schema: earlier.text("schema.zed"), relationships: relationshipsIn(earlier) };
  refuseRenaming(earlier, deployment.names);
  refuseChangedParameters(earlier, before.schema, schema);
  const changes = changesBetween(before.relationships, deployment.relationships(), { replaces: true });
  const [deletions, additions] = [changes.deletions, changes.additions].map((each) =>
    each.map(writeRelationship),
  );
  return {
    files: [
      ["delete.txt", forStandardInput(deletions)],
      ["add.txt", forStandardInput(additions)],
    ],
    notes: notesOnChanges(
      earlier,
      changes,
      modelsDiffer(before.schema, schema),
      deployment.naming.types,
      COMMANDS,
    ),
    replay: {
      earlier: { schema: before.schema, relationships: before.relationships.map(writeRelationship) },
      deletions,
      schema,
      relationships: additions,
    },
  };
}

/** `zed relationship` reads a resource, a relation and a subject from each line, and takes no blank line or comment. */
function forStandardInput(relationships: readonly string[]): string {
  return relationships.map((line) => `${line.replace("#", " ").replace("@", " ")}\n`).join("");
}

function relationshipsIn(earlier: EarlierExport): NamedRelationship[] {
  const file = "relationships.yaml";
  const text = earlier.text(file);
  const start = /^relationships: (?:""|\|-)\n/m.exec(text);
  if (!start || !text.endsWith("\n"))
    return earlier.refuse(file, "is cut short, or is not as it was exported");
  const lines = text.slice(start.index + start[0].length).match(/\S[^\n]*/g) ?? [];
  return lines.map((line) => {
    try {
      return readRelationship(line.trimEnd());
    } catch {
      return earlier.refuse(file, `has the line ${quote(line)}, which is no relationship`);
    }
  });
}

function refuseChangedParameters(earlier: EarlierExport, before: string, after: string): void {
  const parametersIn = (schema: string): Map<string, string[]> =>
    new Map(
      Array.from(schema.matchAll(/^caveat (\w+)\((.*)\) \{$/gm), ([, name, list]) => [
        name,
        list.split(", "),
      ]),
    );
  const current = parametersIn(after);
  for (const [caveat, parameters] of parametersIn(before)) {
    const lost = parameters.find((parameter) => current.get(caveat)?.includes(parameter) === false);
    if (lost)
      earlier.refuse(
        "schema.zed",
        `gives the caveat ${caveat} the parameter ${quote(lost)}, which it no longer has. SpiceDB lets no parameter go or change its type, so load this export into an empty store`,
      );
  }
}

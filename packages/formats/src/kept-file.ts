import { isUtf8 } from "node:buffer";
import type { PolicyEdit } from "@orebac/grammar";
import { InputError, normalizeRule, type ObjectModel, Problems, type Rule } from "@orebac/model";
import type { Revision } from "@orebac/revise";
import { builtinReaders } from "./builtins.js";
import type { Reader, Writer } from "./contracts.js";
import { inputFile } from "./files/inputs.js";
import { type OpenedFile, openFile } from "./files/source-file.js";
import { arranged, editFor, type PlaceOf } from "./kept-order.js";
import { oralReader, oralWriter } from "./oral.js";
import { adoptPolicy } from "./policies.js";

/** A policy file that is being brought up to date. */
export interface KeptFile {
  /** The name of its reader. */
  readonly format: string;
  /** Whether what `rewrite` gives with this writer may replace the file: it is of its format, and loses no data. */
  isReplaceableBy(writer: Writer): boolean;
  /** The same rules, in the order that lets each added one join a block of the file whose guard it has. */
  readonly arrange?: (revision: Revision) => Revision;
  /**
   * The file after a revision of its rules. In its own format, it is the same bytes if nothing changed. An `.oral`
   * file is edited, and any other is written afresh, with `details` for the writer.
   * @throws InputError if the edited file would not be read as these rules.
   */
  rewrite(
    revision: Revision,
    writer: Writer,
    details?: Record<string, unknown>,
  ): Promise<string | Uint8Array>;
}

/** Opens the policy that `objects` were loaded for. */
export async function openKeptFile(
  path: string,
  objects: ObjectModel,
  readers: readonly Reader[] = builtinReaders,
): Promise<KeptFile> {
  const { reader } = inputFile(path, readers);
  const file = await openFile(path);
  const content = await reader.read(file, { language: objects.classes.language });
  const holdsData = Boolean(content.classes?.length || content.objects?.length || content.grants);
  const isEditedBy = (writer: Writer): boolean => reader === oralReader && writer === oralWriter;
  const placeOf: PlaceOf =
    reader === oralReader
      ? (await import("@orebac/grammar/internal/editor")).placesInBlocks(file.text(), objects.classes)
      : () => undefined;
  return {
    format: reader.name,
    arrange: (revision) => arranged(revision, placeOf),
    isReplaceableBy: (writer) => isEditedBy(writer) || (writer.name === reader.name && !holdsData),
    async rewrite(revision, writer, details) {
      const isSame = revision.changes.every(({ kind }) => kind === "kept");
      if (isSame && writer.name === reader.name) return file.bytes;
      if (isEditedBy(writer)) return edited(file, revision.rules, editFor(revision, placeOf), objects);
      return writer.writeRules(revision.rules, objects.classes, details);
    },
  };
}

async function edited(
  file: OpenedFile,
  rules: readonly Rule[],
  edit: PolicyEdit,
  objects: ObjectModel,
): Promise<string> {
  const { editPolicy, parseOral } = await import("@orebac/grammar");
  const keyOf = (policy: readonly Rule[]): string => JSON.stringify(policy.map(normalizeRule));
  for (const needsExpectations of [false, true]) {
    const text = editPolicy(verbatim(file), { ...edit, needsExpectations }, objects.classes);
    // What was checked is the rules. A preamble decides how tables are read, so the text could mean something else.
    const reread = new Problems().attempt(() => adoptPolicy(parseOral(text), objects));
    if (reread && keyOf(reread.rules) === keyOf(rules)) return text;
  }
  throw new InputError(
    "the new rules cannot join this file: it would then read the input in another way, or give one name to a field and a relation; rename the relation, or copy your rules into a freshly mined policy and keep that",
    { file: file.path },
  );
}

/** The text with its byte order mark and line endings. That of another encoding has lost them, and becomes UTF-8. */
function verbatim(file: OpenedFile): string {
  const bytes = Buffer.from(file.bytes);
  if (isUtf8(bytes) && !bytes.subarray(0, 2).includes(0)) return bytes.toString();
  const hasCrLf = bytes.includes("\r\n") || bytes.includes("\r\0\n");
  return hasCrLf ? file.text().replaceAll("\n", "\r\n") : file.text();
}

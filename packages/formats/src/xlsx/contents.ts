import { posix } from "node:path";
import { unescape as unescapeUri } from "node:querystring";
import { InputError, quote } from "@orebac/model";
import type { Archive } from "./archive.js";
import type { Limits } from "./limits.js";
import { unescapeText } from "./texts.js";
import { type Attributes, decodeEntities, isTrue, visitXml } from "./xml.js";

/** What a workbook holds, and in which parts. */
export interface Contents {
  /** The visible sheets of cells. */
  readonly worksheets: readonly { readonly tab: string; readonly path: string }[];
  readonly hiddenTabs: readonly string[];
  readonly textsPath?: string;
  readonly stylesPath?: string;
  readonly countsFrom1904: boolean;
  /** Whether the program that wrote it left its formulas for a spreadsheet to work out. */
  readonly awaitsCalculation: boolean;
}

interface Relationship {
  readonly id: string;
  /** The end of its type, which transitional and strict workbooks share. */
  readonly kind: string;
  readonly path: string;
}

const HOLDS_NO_DATA = /(chart|dialog|macro)sheet$/i;

export async function readContents(archive: Archive, limits: Limits, file: string): Promise<Contents> {
  const visit = (path: string, open: (name: string, attributes: Attributes) => void): Promise<void> => {
    limits.checkUnpacked(archive.sizeOf(path));
    return visitXml(archive, path, { open: (name, attributes) => open(name, attributes()) });
  };
  const relationshipsOf = async (part: string): Promise<Relationship[]> => {
    const folder = posix.dirname(part);
    const path = posix.join(folder, "_rels", `${posix.basename(part)}.rels`);
    const found: Relationship[] = [];
    if (!archive.has(path)) return found;
    await visit(path, (name, { Id = "", Type = "", Target = "" }) => {
      if (name !== "Relationship") return;
      const target = decodeEntities(Target).replaceAll("\\", "/");
      const written = posix.resolve("/", folder, target).slice(1);
      const path = archive.has(written) ? written : unescapeUri(written);
      limits.checkParts(found.push({ id: Id, kind: posix.basename(Type), path }));
    });
    return found;
  };
  const pathOf = (kind: string, among: readonly Relationship[], usual: string): string | undefined =>
    [among.find((each) => each.kind === kind)?.path, usual].find((path) => path && archive.has(path));

  const main = pathOf("officeDocument", await relationshipsOf(""), "xl/workbook.xml");
  const otherFormat = new InputError("this is no xlsx workbook: open it, and save it as one", { file });
  if (!main || main.endsWith(".bin")) throw otherFormat;
  const sheets: Attributes[] = [];
  let countsFrom1904 = false;
  let awaitsCalculation = false;
  await visit(main, (name, attributes) => {
    if (name === "sheet") limits.checkParts(sheets.push(attributes));
    else if (name === "workbookPr") countsFrom1904 ||= isTrue(attributes.date1904);
    else if (name === "calcPr") awaitsCalculation = isTrue(attributes.fullCalcOnLoad);
  });
  if (sheets.length === 0) throw otherFormat;

  const relationships = await relationshipsOf(main);
  const visible = sheets
    .filter((sheet) => !isHidden(sheet))
    .map((sheet) => ({ tab: tabOf(sheet), ...partOf(sheet, relationships) }));
  return {
    worksheets: visible.filter(({ kind }) => !HOLDS_NO_DATA.test(kind)),
    hiddenTabs: sheets.filter(isHidden).map(tabOf),
    textsPath: pathOf("sharedStrings", relationships, "xl/sharedStrings.xml"),
    stylesPath: pathOf("styles", relationships, "xl/styles.xml"),
    countsFrom1904,
    awaitsCalculation,
  };
}

function isHidden({ state = "" }: Attributes): boolean {
  return /hidden$/i.test(state);
}

function tabOf({ name = "" }: Attributes): string {
  return unescapeText(decodeEntities(name));
}

function partOf(sheet: Attributes, relationships: readonly Relationship[]): Relationship {
  const id = Object.entries(sheet).find(([name]) => name.endsWith(":id"))?.[1];
  const part = relationships.find((each) => each.id === id);
  if (!part) throw new Error(`the sheet ${quote(tabOf(sheet))} is missing`);
  return part;
}

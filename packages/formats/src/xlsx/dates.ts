import type { Archive } from "./archive.js";
import { decodeEntities, visitXml } from "./xml.js";

/** Ranges of the number formats that are dates or times without being spelled out; the later ones are Asian. */
const BUILT_IN_DATES = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
];
const DAY = 86_400_000;
/** Day 0 of each calendar. The first makes up for the 29 February 1900 that spreadsheets count. */
const EPOCH_1900 = Date.UTC(1899, 11, 30);
const EPOCH_1904 = Date.UTC(1904, 0, 1);

/** The numbers of the cell styles that show a number as a date or time. */
export async function readDateStyles(archive: Archive, path: string): Promise<Set<number>> {
  const codes = new Map<number, string>();
  const formats: number[] = [];
  // Named styles and conditional formats use the same elements, in lists of their own.
  let list = "";
  await visitXml(archive, path, {
    open(name, attributes) {
      if (name === "numFmts" || name === "cellXfs") list = name;
      else if (name === "xf" && list === "cellXfs") formats.push(Number(attributes().numFmtId));
      else if (name === "numFmt" && list === "numFmts")
        codes.set(Number(attributes().numFmtId), decodeEntities(attributes().formatCode ?? ""));
    },
    close(name) {
      if (name === list) list = "";
    },
  });
  const isDate = (format: number): boolean => {
    const code = codes.get(format);
    return code ? showsDate(code) : BUILT_IN_DATES.some(([first, last]) => first <= format && format <= last);
  };
  const dateFormats = new Set([...new Set(formats)].filter(isDate));
  return new Set([...formats.keys()].filter((style) => dateFormats.has(formats[style])));
}

function showsDate(code: string): boolean {
  const literalOrColour = /"[^"]*"|[\\_*].|\[(?![hms]+\])[^[\]]*\]/g;
  const sections = code
    .toLowerCase()
    .replace(literalOrColour, "")
    .replace(/s[.,]0+/g, "s")
    .split(";");
  // Digits' placeholders, or letters that no date has, make "0 days" and "Standard" numbers.
  return sections.some((section) => /[dmyhs]/.test(section) && !/[0#?cfi-lnoqru-x]/.test(section));
}

/** A count of days as a date. What is no date stays as it is. */
export function dateOfSerial(digits: string, countsFrom1904: boolean): string {
  const epoch = countsFrom1904 ? EPOCH_1904 : EPOCH_1900;
  return textOf(new Date(epoch + Math.round(Number(digits) * DAY))) ?? digits;
}

/** A date in ISO 8601, as `dateOfSerial` would write it. With no zone it is UTC, wherever this runs. */
export function dateOfIso(text: string): string {
  if (!/^\d{4}-\d\d-\d\d/.test(text)) return text;
  return textOf(new Date(/T[\d:.]+$/.test(text) ? `${text}Z` : text)) ?? text;
}

function textOf(date: Date): string | undefined {
  const year = date.getUTCFullYear();
  return year >= 0 && year <= 9999 ? date.toISOString().replace("T00:00:00.000Z", "") : undefined;
}

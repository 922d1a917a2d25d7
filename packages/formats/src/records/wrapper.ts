import { counted, InputError, type Location, quote, withCommas } from "@orebac/model";
import type { ListPlace } from "./json-outline.js";
import { type Fields, isRecord } from "./record.js";

/** Where AWS, OData and Kubernetes put the records of a response. */
const USUAL_KEYS: readonly string[] = ["Records", "value", "items"];
/** Fields that tell of the response, and not of its records. */
const ABOUT_RESPONSE =
  /^[@$]|^odata\.|^(kind|apiVersion|metadata|etag|schemas|ok)\b|count|total|page|offset|limit|^start|next|prev|cursor|marker|more$|truncated/i;
const TELLS_OF_MORE = /(^|[._@])(next|continu|has_?more|is_?truncated|marker$)/i;
const TOTAL = /(^|\.)(count|total(_?(count|results|size))?)$/i;
const MOST_NAMED = 6;

export const WHAT_IS_READ: string =
  'JSON is read as one list of records, bare, under a key or one to a line, or as a dataset with "formatVersion": 1, 2 or 3';

/** Whether this is one of several pages in a file, and not one of several records. */
export function isPage(object: Fields): boolean {
  const key = USUAL_KEYS.find((each) => Array.isArray(object[each]));
  if (key === undefined || !(object[key] as unknown[]).every(isRecord)) return false;
  return Object.keys(object).every((each) => each === key || ABOUT_RESPONSE.test(each));
}

/** The list that holds an object's records, if it has any. @throws InputError if several might. */
export function listOfRecords(lists: readonly ListPlace[], at: Location): ListPlace | undefined {
  const filled = lists.filter(({ isEmpty }) => !isEmpty);
  const candidates = filled.length > 0 ? filled : lists;
  const usual = candidates.filter(({ path }) => USUAL_KEYS.includes(path));
  if (usual.length === 1) return usual[0];
  if (candidates.length > 1) throw severalLists(candidates, at);
  return candidates[0];
}

function severalLists(lists: readonly ListPlace[], at: Location): InputError {
  const paths = lists.toSorted((a, b) => a.depth - b.depth).map(({ path }) => path);
  const example = /^[\w.]+$/.test(paths[0]) ? paths[0] : "KEY";
  return new InputError(
    `this JSON is a document with several lists (${named(paths)}). ${WHAT_IS_READ}. ` +
      `Save each table as a file, as with jq '.${example}' FILE > ${example}.json, and the grants as records of a subject, a resource and an action`,
    at,
  );
}

/** What a wrapper says beside its records: a further page, or fields that may matter. `count` records were read. */
export function remarksOn(wrapper: Fields, listPath: string, count: number): string[] {
  const fields = leavesOf(wrapper).filter(([path, value]) => path !== listPath && isSomething(value));
  const next = fields.find(([path]) => TELLS_OF_MORE.test(path));
  const total = fields.find(([path, value]) => TOTAL.test(path) && Number(value) > count);
  const others = fields.filter(([path]) => !ABOUT_RESPONSE.test(path)).map(([path]) => path);
  const sign = next ? "tells of a further page" : `counts ${withCommas(Number(total?.[1]))}`;
  const [paging] = next ?? total ?? [];
  return [
    ...(paging === undefined
      ? []
      : [
          `the file has ${counted(count, "record")}, but ${quote(paging)} ${sign}: fetch every page, and join them in one file, one after another`,
        ]),
    ...(others.length > 0 ? [`the records under ${quote(listPath)} are read, and not ${named(others)}`] : []),
  ];
}

function leavesOf(object: Fields, prefix = ""): [path: string, value: unknown][] {
  return Object.entries(object).flatMap(([key, value]): [string, unknown][] =>
    isRecord(value) ? leavesOf(value, `${prefix}${key}.`) : [[prefix + key, value]],
  );
}

function isSomething(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : Boolean(value);
}

function named(paths: readonly string[]): string {
  const more = paths.length > MOST_NAMED ? ` and ${withCommas(paths.length - MOST_NAMED)} more` : "";
  return (
    paths
      .slice(0, MOST_NAMED)
      .map((path) => quote(path))
      .join(", ") + more
  );
}

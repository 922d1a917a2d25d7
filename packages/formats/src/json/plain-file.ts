import { InputError, type Location } from "@orebac/model";
import { openFile } from "../files/source-file.js";
import { walkJson } from "./walk.js";

/** @internal */
export interface JsonFile {
  readonly data: unknown;
  /** Where the value at a path of keys starts or, if it is absent, the nearest value around it. */
  locate(path: readonly PropertyKey[]): Location;
}

/**
 * Reads a small JSON file that is no dataset, such as a configuration. @throws InputError on bad syntax.
 * @internal
 */
export async function readJsonFile(file: string): Promise<JsonFile> {
  const text = (await openFile(file)).text();
  const places = new Map<string, Location>();
  try {
    walkJson(text, file, (path, line, column) => places.set(JSON.stringify(path), { file, line, column }));
  } catch (error) {
    throw error instanceof InputError ? error.withExcerpts(() => text) : error;
  }
  const locate = (path: readonly PropertyKey[]): Location =>
    places.get(JSON.stringify(path)) ?? locate(path.slice(0, -1));
  return { data: JSON.parse(text), locate };
}

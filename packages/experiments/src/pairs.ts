import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { InputError, quote, unknownName } from "@orebac/model";

export interface Database {
  readonly path: string;
  readonly acl: string;
}

/** Two databases of one application under one policy. */
export interface Pair {
  readonly name: string;
  readonly databases: readonly Database[];
}

const SIDES = ["1", "2"];
const ACL = "acl.csv";
const DATABASE = /\.(sqlite3?|db)$/i;

/**
 * The pairs in a folder, or the one that it is.
 * @throws InputError if there is none, or one lacks a part.
 */
export function pairsIn(folder: string, only?: readonly string[]): Pair[] {
  if (!isFolder(folder)) throw new InputError("expected a folder of pairs of databases", { file: folder });
  const within = readdirSync(folder).map((name) => join(folder, name));
  const found = isPair(folder) ? [folder] : within.filter(isPair).sort();
  if (found.length === 0)
    throw new InputError(`expected NAME/1 and NAME/2, each with a SQLite database and ${ACL}`, {
      file: folder,
    });
  const names = found.map((pair) => basename(pair));
  return (only ?? names).map((name) => {
    if (!names.includes(name)) throw new InputError(unknownName("pair", name, names), { file: folder });
    return { name, databases: SIDES.map((side) => databaseIn(join(found[names.indexOf(name)], side))) };
  });
}

function databaseIn(folder: string): Database {
  const fault = (text: string): InputError => new InputError(text, { file: folder });
  if (!isFolder(folder)) throw fault("this half of the pair is missing");
  const names = readdirSync(folder).filter((name) => !name.startsWith("."));
  const databases = names.filter((name) => DATABASE.test(name));
  if (databases.length !== 1)
    throw fault(
      `expected one SQLite database, but found ${databases.map((name) => quote(name)).join(", ") || "none"}`,
    );
  if (!names.includes(ACL)) throw fault(`expected ${ACL} beside the database`);
  return { path: join(folder, databases[0]), acl: join(folder, ACL) };
}

function isPair(folder: string): boolean {
  return SIDES.some((side) => isFolder(join(folder, side)));
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

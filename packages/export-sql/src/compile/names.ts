import { anyOf, type Scope } from "./scope.js";
import type { Row, Tables } from "./tables.js";
import type { Term } from "./terms.js";

/** A row's id: its key or, where another table of its inheritance tree has that key too, `Class:key`. */
export function idOf(tables: Tables, scope: Scope, row: Row): Term {
  return idFor(tables, scope, row.home, tables.key(row));
}

function idFor(tables: Tables, scope: Scope, own: string, key: Term): Term {
  const { terms, dialect, classes } = tables;
  const kin = tables.homesOf(classes.root(own)).filter((home) => home !== own);
  if (kin.length === 0) return key;
  const qualified = dialect.concat([terms.literal(`${own}:`), terms.text(key)]);
  return {
    sql: `CASE WHEN ${isKeyIn(tables, scope, kin, key)} THEN ${qualified} ELSE ${terms.text(key)} END`,
    kind: "text",
  };
}

/**
 * The name that `orebac acl` prints for a key of the class `own`: `Class:id` for a number, an id that another table has,
 * or one that has that form; otherwise the id.
 */
export function nameOf(tables: Tables, scope: Scope, own: string, key: Term, prefix: string): string {
  const { terms, dialect, classes } = tables;
  const id = idFor(tables, scope, own, key);
  const text = terms.text(id);
  const qualified = dialect.concat([prefix, text]);
  if (id.kind === "integer") return qualified;
  const strangers = classes.names
    .filter((name) => !classes.parent(name) && name !== classes.root(own))
    .flatMap((root) => tables.homesOf(root))
    .filter((home) => tables.hasTextKey(home));
  const isTaken = strangers.length > 0 ? [isKeyIn(tables, scope, strangers, id)] : [];
  // A key such as "User:7" must not pass for the name of another object.
  const start = dialect.exact(dialect.throughColon(terms.text(key)));
  const isLookalike = `${start} IN (${classes.names.map((name) => terms.literal(`${name}:`)).join(", ")})`;
  return `CASE WHEN ${anyOf([dialect.isDigits(text), isLookalike, ...isTaken])} THEN ${qualified} ELSE ${text} END`;
}

/** A row's class, and a colon. */
export function prefixOf(tables: Tables, scope: Scope, row: Row): string {
  const prefix = (className: string): string => tables.terms.literal(`${className}:`);
  const cases = tables.kindsOf(row).map((kind) => {
    const isKind = scope.exists((inner) =>
      tables.narrowed({ scope: inner, place: row }, kind).map((at) => at.scope),
    );
    return `WHEN ${isKind} THEN ${prefix(kind)}`;
  });
  return cases.length > 0
    ? `CASE ${cases.join(" ")} ELSE ${prefix(row.className)} END`
    : prefix(row.className);
}

function isKeyIn(tables: Tables, scope: Scope, homes: readonly string[], key: Term): string {
  return scope.exists((inner) =>
    homes.map((home) => {
      const other = tables.rowOf(inner, home);
      return other.scope.where(tables.terms.same(tables.key(other.place), key));
    }),
  );
}

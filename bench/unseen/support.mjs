// Shared helpers: a seeded random generator and a writer of SQLite scripts.

const FIRST =
  "Ada Bram Carla Dev Elin Farid Greta Hugo Ines Jonas Kaya Leo Mina Nils Olga Pablo Rhea Sami Tess Uma Viktor Wen Yara Zeno".split(
    " ",
  );
const LAST =
  "Aldwick Brenmor Calloway Dunmere Eskild Farrant Galvern Holbeck Ivesen Jarrold Kestrin Lindmark Morvay Norcott Orlen Pellham Quarrie Rosven Selwick Tarrant".split(
    " ",
  );
const WORDS =
  "review update follow plan draft weekly notes second early final summary request check call detail change next open short annual".split(
    " ",
  );

export function random(seed, salt) {
  let state = 2166136261;
  for (const c of `${salt}/${seed}`) state = Math.imul(state ^ c.charCodeAt(0), 16777619);
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let t = Math.imul(state ^ (state >>> 15), state | 1);
    t ^= t + Math.imul(t ^ (t >>> 7), t | 61);
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
  };
  const int = (low, high) => low + Math.floor(next() * (high - low + 1));
  const pick = (items) => items[int(0, items.length - 1)];
  const shuffle = (items) => {
    const copy = [...items];
    for (let i = copy.length - 1; i > 0; i--) {
      const j = int(0, i);
      [copy[i], copy[j]] = [copy[j], copy[i]];
    }
    return copy;
  };
  // Shuffled values in about the given numbers, never fewer: { a: 3, b: 20 }.
  const deck = (counts) =>
    shuffle(Object.entries(counts).flatMap(([value, n]) => Array(n + int(0, Math.floor(n / 6))).fill(value)));
  const date = (from = 2023, to = 2024) => new Date(int(Date.UTC(from, 0, 1), Date.UTC(to, 11, 31)));
  return {
    int,
    pick,
    shuffle,
    deck,
    date,
    chance: (p) => next() < p,
    sample: (items, n) => shuffle(items).slice(0, n),
    stamp: (from, to) => date(from, to).toISOString().slice(0, 19).replace("T", " "),
    token: (n, alphabet = "0123456789abcdefghijklmnopqrstuvwxyz") => times(n, () => pick(alphabet)).join(""),
    first: () => pick(FIRST),
    last: () => pick(LAST),
    name: () => `${pick(FIRST)} ${pick(LAST)}`,
    words: (n) => times(n, () => pick(WORDS)).join(" "),
  };
}

export const times = (n, make) => Array.from({ length: n }, (_, i) => make(i));

function literal(value) {
  if (value === undefined || Number.isNaN(value)) throw new Error("missing column value");
  if (value === null) return "NULL";
  if (typeof value === "string") return `'${value.replaceAll("'", "''")}'`;
  return String(Number(value));
}

// Rows by table. `defaults(table, position)` supplies keys and timestamps.
export function database(schema, defaults = () => ({})) {
  const tables = Object.fromEntries([...schema.matchAll(/CREATE TABLE (\w+)/g)].map((m) => [m[1], []]));
  const add = (table, values) => {
    const row = { ...defaults(table, tables[table].length + 1), ...values };
    tables[table].push(row);
    return row;
  };
  const toSql = () => {
    const inserts = Object.entries(tables).flatMap(([table, rows]) =>
      rows.map(
        (row) =>
          `INSERT INTO ${table} (${Object.keys(row).join(", ")}) VALUES (${Object.values(row).map(literal).join(", ")});`,
      ),
    );
    return ["BEGIN;", schema.trim(), ...inserts, "COMMIT;", ""].join("\n");
  };
  return { tables, add, toSql };
}

import type { Sheet } from "@orebac/tables";
import { expect, it } from "vitest";
import { declareSheets } from "../src/index.js";
import { declarations, rowsByName } from "./scratch.js";

function declare(text: string, tables: Record<string, string[]>) {
  const sheets = Object.entries(tables).map(
    ([name, lines]): Sheet => ({
      name,
      file: `${name}.csv`,
      forEachRow(visit, most) {
        for (const [i, line] of lines.slice(0, most).entries()) visit(line.split("|"), i + 1);
      },
    }),
  );
  return declareSheets(sheets, { path: "schema.sql", text });
}

const TABLES = { users: ["id|admin"], Docs: ["ID|owner|key"] };

it.each([
  [
    "SQLite",
    `-- it's a comment
     CREATE TABLE IF NOT EXISTS [users] (id INTEGER PRIMARY KEY AUTOINCREMENT, admin BOOLEAN DEFAULT (1, 2), extra);
     CREATE TABLE docs (PRIMARY KEY (id DESC), id INT, owner INT CONSTRAINT c REFERENCES Users ON DELETE CASCADE, key VARCHAR(9)) STRICT;
     CREATE TRIGGER t AFTER INSERT ON docs BEGIN DELETE FROM users; END;`,
  ],
  [
    "pg_dump",
    `\\restrict it's
     ALTER TABLE ONLY public.docs DROP CONSTRAINT docs_pkey;
     CREATE FUNCTION f() RETURNS void AS $body$ CREATE TABLE users (; $body$;
     CREATE TABLE public.users (id bigint NOT NULL, admin boolean, path text DEFAULT '\\');
     CREATE TABLE public.docs (id integer, owner bigint, key character varying(9), CONSTRAINT c CHECK ((id > 0)));
     ALTER TABLE public.docs OWNER TO app;
     ALTER TABLE ONLY public.users ADD CONSTRAINT p PRIMARY KEY (id);
     ALTER TABLE ONLY public.docs ADD CONSTRAINT p PRIMARY KEY (id), ADD FOREIGN KEY (owner) REFERENCES public.users(id);`.replace(
      /^ +/gm,
      "",
    ),
  ],
  [
    "mysqldump",
    "/*!40101 SET NAMES utf8 */;\n# it's a comment\n" +
      "CREATE TABLE `users` (`id` int(11) unsigned, `admin` tinyint(1) COMMENT 'it\\'s', PRIMARY KEY (`id`)) ENGINE=InnoDB;\n" +
      "CREATE TABLE `docs` (`id` int, `owner` int, `key` text, KEY `owner` (`owner`), UNIQUE KEY `id` (`key`(5)),\n" +
      "  CONSTRAINT `c` FOREIGN KEY (`owner`) REFERENCES `users` (`id`)) ENGINE=InnoDB;\n" +
      "ALTER TABLE `docs` ADD PRIMARY KEY (`id`), MODIFY `id` int(11) NOT NULL AUTO_INCREMENT, AUTO_INCREMENT=5;",
  ],
])("reads a schema as %s writes it", (_, text) => {
  expect(declarations(declare(text, TABLES))).toEqual({
    users: ["key id", "id: integer", "admin: boolean"],
    Docs: ["key ID", "owner -> users(id)", "ID: integer", "owner: integer", "key: text"],
  });
});

it("reads the NULLs and arrays of an export, and leaves other values as they are", () => {
  const read = declare(
    "CREATE TYPE s.mood AS ENUM ('a'); CREATE TABLE t (ok boolean, moods s.mood[], tags set('a', 'b'), n int, lost int PRIMARY KEY)",
    { t: ["ok|moods|tags|n|more", 't|{a,"b c"}|a,b|\\N|x', "0|{}|NULL|3"], acl: ["subject", "NULL"] },
  );
  expect(rowsByName(read).t.slice(1)).toEqual([
    ["t", '["a","b c"]', '["a","b"]', "", "x"],
    ["0", "[]", "", "3"],
  ]);
  expect(declarations(read)).toEqual({
    t: ["ok: boolean", "moods: category[]", "tags: category[]", "n: integer"],
    acl: [],
  });
});

const PARENT = "CREATE TABLE users (id int PRIMARY KEY); CREATE TABLE base (id int PRIMARY KEY, owner int);";
const KEYS = "ALTER TABLE ONLY docs ADD PRIMARY KEY (id), ADD FOREIGN KEY (owner) REFERENCES users;";
const DOCS = "CREATE TABLE docs (id int PRIMARY KEY, owner int REFERENCES users";

it.each([
  `CREATE TABLE docs () INHERITS (base); ${KEYS}`,
  "CREATE TABLE docs (PRIMARY KEY (id), FOREIGN KEY (owner) REFERENCES users) INHERITS (users, base);",
  `CREATE TABLE docs () INHERITS (users); ALTER TABLE users ADD owner int; ${KEYS}`,
  "CREATE TABLE docs (LIKE base INCLUDING ALL, FOREIGN KEY (owner) REFERENCES users);",
  `CREATE TABLE docs LIKE base; ${KEYS}`,
  "ALTER TABLE base ADD FOREIGN KEY (owner) REFERENCES users; CREATE TABLE docs PARTITION OF base DEFAULT;",
  `${DOCS}); CREATE TABLE other (PRIMARY KEY (unseen)) INHERITS (elsewhere);`,
  `CREATE TABLE docs (id int, owner int REFERENCES users); CREATE UNIQUE INDEX ON docs (owner);
   CREATE UNIQUE INDEX CONCURRENTLY "By id" ON ONLY docs USING btree (id);
   ALTER TABLE docs ADD CONSTRAINT p PRIMARY KEY USING INDEX "By id"; ALTER TABLE base ADD PRIMARY KEY USING INDEX unseen;`,
  String.raw`${DOCS}, engine text CHECK (engine = 'a'), root text DEFAULT 'C:\');`,
  String.raw`-- ENGINE=InnoDB
   CREATE TABLE a (b text DEFAULT '\'); ${DOCS}); UPDATE a SET engine = '\';`,
  String.raw`CREATE TABLE a (b text COMMENT '\'') CHARSET=utf8 ENGINE=InnoDB; ${DOCS}, c text COMMENT '\'');`,
  String.raw`${DOCS} COMMENT 'it\'s');`,
])("finds the columns and keys of docs in %s", (text) => {
  const { docs } = declarations(declare(`${PARENT}\n${text}`, { users: ["id"], docs: ["id|owner"] }));
  expect(docs).toEqual(["key id", "owner -> users(id)", "id: integer", "owner: integer"]);
});

it.each([
  ["nr, day", "RANGE (day)", ["1|1|2024-01-01", "2|2|2024-01-01"], "nr"],
  ["nr, day", "RANGE (day)", ["1|1|2024-01-01", "2|1|2024-01-02"], "nr,day"],
  ["nr, day", "HASH (nr)", ["1|1|2024-01-01", "2|2|2024-01-02"], "nr,day"],
  ["nr, id", "HASH (id)", ["1|1|2024-01-01", "2|2|2024-01-02"], "nr,id"],
  ["nr", "HASH (nr)", ["1|1|2024-01-01"], "nr"],
])("of the key (%s), partitioned by %s with the rows %j, keeps %s", (key, partitioning, rows, kept) => {
  const text = `CREATE TABLE t (id int, nr int, day date, PRIMARY KEY (${key})) PARTITION BY ${partitioning}`;
  expect(declarations(declare(text, { t: ["id|nr|day", ...rows] })).t[0]).toBe(`key ${kept}`);
});

it("warns if it fits no file, or a file has no header", () => {
  const { sheets, warnings } = declare("CREATE TABLE users (id int, name text)", { users: ["1|name"] });
  expect(sheets[0].schema).toBeUndefined();
  expect(warnings.map(({ message }) => message).join()).toMatch(
    /first row does not name.*no file is called after/,
  );
});

it.each([
  ["SELECT 1;", "schema.sql: expected a schema, but found no CREATE TABLE"],
  ["\nCREATE TABLE t (a int", "schema.sql:2: this ( is never closed"],
  ["CREATE TABLE t (a text DEFAULT 'x);", "schema.sql:1: this ' is never closed"],
  ["CREATE TABLE t a int;", 'expected the table\'s columns in parentheses, at "a"'],
  ["CREATE TABLE t (a int)\nCREATE TABLE u (a int)", 'schema.sql:2: expected ";"'],
  ["CREATE TABLE t (a int,\nPRIMARY KEY (b));", 'schema.sql:2: "t" has no such column, at "b"'],
  ["CREATE TABLE t (a int, FOREIGN KEY (a) u);", "expected REFERENCES"],
  ["CREATE TABLE t (a int); ALTER TABLE t RENAME a TO b;", "give a dump of the schema, not its migrations"],
])("refuses %j", (text, message) => {
  expect(() => declare(text, TABLES)).toThrow(message);
});

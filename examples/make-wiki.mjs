// Makes the database of a wiki, laid out as a Django application's is: node examples/make-wiki.mjs [FILE] [SEED]
// Its table `acl` lists what the application's code allows, which is POLICY below. Another seed gives other rows
// under the same policy.
import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import initSqlJs from "sql.js";

const [file = "wiki.sqlite", seed = "1"] = process.argv.slice(2);

const SCHEMA = `
CREATE TABLE django_migrations (id INTEGER PRIMARY KEY, app TEXT NOT NULL, name TEXT NOT NULL);
CREATE TABLE django_content_type (id INTEGER PRIMARY KEY, app_label TEXT NOT NULL, model TEXT NOT NULL);
CREATE TABLE auth_permission (
  id INTEGER PRIMARY KEY,
  content_type_id INTEGER NOT NULL REFERENCES django_content_type (id),
  codename TEXT NOT NULL,
  name TEXT NOT NULL
);
CREATE TABLE auth_group (id INTEGER PRIMARY KEY, name TEXT NOT NULL);
CREATE TABLE auth_user (
  id INTEGER PRIMARY KEY,
  username TEXT NOT NULL,
  password TEXT NOT NULL,
  is_active BOOL NOT NULL,
  is_staff BOOL NOT NULL,
  is_superuser BOOL NOT NULL,
  last_login DATETIME
);
CREATE TABLE auth_user_groups (
  id INTEGER PRIMARY KEY,
  user_id INTEGER NOT NULL REFERENCES auth_user (id),
  group_id INTEGER NOT NULL REFERENCES auth_group (id)
);
CREATE TABLE wiki_page (
  id INTEGER PRIMARY KEY,
  path TEXT NOT NULL UNIQUE,
  depth INTEGER NOT NULL,
  title TEXT NOT NULL,
  state INTEGER NOT NULL,
  owner_id INTEGER NOT NULL REFERENCES auth_user (id),
  created_at DATETIME NOT NULL
);
CREATE TABLE wiki_pagepermission (
  id INTEGER PRIMARY KEY,
  page_id INTEGER NOT NULL REFERENCES wiki_page (id),
  group_id INTEGER NOT NULL REFERENCES auth_group (id),
  permission_id INTEGER NOT NULL REFERENCES auth_permission (id)
);
CREATE TABLE wiki_comment (
  id INTEGER PRIMARY KEY,
  page_id INTEGER NOT NULL REFERENCES wiki_page (id),
  user_id INTEGER NOT NULL REFERENCES auth_user (id),
  created_at DATETIME NOT NULL
);
CREATE TABLE wiki_watch (
  id INTEGER PRIMARY KEY,
  page_id INTEGER NOT NULL REFERENCES wiki_page (id),
  user_id INTEGER NOT NULL REFERENCES auth_user (id)
);
CREATE TABLE acl (username TEXT NOT NULL, page_id INTEGER NOT NULL, action TEXT NOT NULL);`;

const [DRAFT, LIVE, ARCHIVED] = [0, 1, 2];

const POLICY = `
WITH
  actions (action) AS (VALUES ('view'), ('change'), ('delete')),
  allowed (user_id, page_id, action) AS (
    -- 1. A superuser may do anything.
    SELECT auth_user.id, wiki_page.id, action FROM auth_user, wiki_page, actions WHERE is_superuser
    -- 2. A group's permission on a page holds for all the pages below it, but an archived page cannot be changed.
    UNION SELECT user_id, page.id, action
      FROM wiki_pagepermission JOIN auth_user_groups USING (group_id)
      JOIN auth_permission ON auth_permission.id = permission_id JOIN actions ON codename = action || '_page'
      JOIN wiki_page top ON top.id = page_id JOIN wiki_page page ON page.path LIKE top.path || '%'
      WHERE action <> 'change' OR page.state <> ${ARCHIVED}
    -- 3. The owner of a draft may do anything with it.
    UNION SELECT owner_id, id, action FROM wiki_page, actions WHERE state = ${DRAFT})
INSERT INTO acl
-- None of that holds for a user who is not active.
SELECT username, page_id, action FROM allowed JOIN auth_user ON id = user_id WHERE is_active`;

const MODELS = {
  auth: ["group", "permission", "user"],
  wiki: ["comment", "page", "pagepermission", "watch"],
};
const SECTIONS = ["Design", "Engineering", "Finance", "Legal", "People", "Sales", "Security", "Support"];
const [USERS, SUPERUSERS, PAGES, GROUPS] = [60, 4, 100, 16];

let draws = 0;
const digest = () => createHash("sha256").update(`${seed}/${draws++}`).digest();
const below = (limit) => digest().readUInt32BE() % limit;
const pick = (items) => items[below(items.length)];
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const someOf = (items, most) => new Set(times(most, () => pick(items)));
const time = () => new Date(Date.UTC(2025, 0, 1, 0, below(500_000))).toISOString();

const database = new (await initSqlJs()).Database();

/** Gives the new row's id. */
function insert(table, row) {
  const values = Object.values(row);
  const statement = `INSERT INTO ${table} (${Object.keys(row)}) VALUES (${values.map(() => "?")}) RETURNING id`;
  return database.exec(statement, values)[0].values[0][0];
}

/** Gives each permission's id by its codename. */
function addPermissions() {
  const ids = {};
  for (const [app_label, models] of Object.entries(MODELS)) {
    insert("django_migrations", { app: app_label, name: "0001_initial" });
    for (const model of models) {
      const content_type_id = insert("django_content_type", { app_label, model });
      for (const verb of ["add", "change", "delete", "view"]) {
        const codename = `${verb}_${model}`;
        ids[codename] = insert("auth_permission", {
          content_type_id,
          codename,
          name: `Can ${verb} ${model}`,
        });
      }
    }
  }
  return ids;
}

function addUser(number, groups) {
  const user_id = insert("auth_user", {
    username: `u${digest().toString("hex", 0, 3)}`,
    password: `pbkdf2_sha256$${digest().toString("base64")}`,
    is_active: Number(number % 7 > 0),
    is_staff: Number(number < SUPERUSERS || below(4) === 0),
    is_superuser: Number(number < SUPERUSERS),
    last_login: below(8) > 0 ? time() : null,
  });
  for (const group_id of someOf(groups, 1 + below(2))) insert("auth_user_groups", { user_id, group_id });
  return user_id;
}

/** A page's path is its parent's, and then its place among its siblings in four digits. */
function addPage(parent, title, users) {
  const path = parent.path + String(++parent.children).padStart(4, "0");
  const state = pick([DRAFT, LIVE, LIVE, ARCHIVED]);
  const row = { path, depth: path.length / 4, title, state, owner_id: pick(users), created_at: time() };
  const page_id = insert("wiki_page", row);
  times(below(3), () => insert("wiki_comment", { page_id, user_id: pick(users), created_at: time() }));
  for (const user_id of someOf(users, below(3))) insert("wiki_watch", { page_id, user_id });
  return { page_id, path, children: 0 };
}

database.run(SCHEMA);
const permissions = addPermissions();
const groups = times(GROUPS, (i) => insert("auth_group", { name: `Team ${i + 1}` }));
const users = times(USERS, (i) => addUser(i, groups));
const root = { path: "", children: 0 };
const sections = SECTIONS.map((title) => addPage(root, title, users));
const pages = [...sections];
while (pages.length < PAGES) pages.push(addPage(pick(pages), `Page ${pages.length + 1}`, users));
const branches = pages.filter(({ children }) => children > 0);
const leaves = pages.filter(({ children }) => children === 0);
// The first database leaves something open: it has no case that shows whether the right to delete is inherited.
const places = { view_page: branches, change_page: branches, delete_page: seed === "1" ? leaves : pages };
for (const group_id of groups)
  for (const [codename, candidates] of Object.entries(places))
    for (const { page_id } of someOf(candidates, 2))
      insert("wiki_pagepermission", { page_id, group_id, permission_id: permissions[codename] });
database.run(POLICY);
writeFileSync(file, database.export());

// Makes the database of a small group of clinics: node examples/make-clinic.mjs [FILE] [SEED]
// Its table `acl` lists what the application's code allows, which is POLICY below. Another seed gives other rows
// under the same policy.
import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import initSqlJs from "sql.js";

const [file = "clinic.sqlite", seed = "1"] = process.argv.slice(2);

const SCHEMA = `
CREATE TABLE schema_migrations (version TEXT PRIMARY KEY);
CREATE TABLE departments (
  id INTEGER PRIMARY KEY,
  name TEXT NOT NULL,
  parent_id INTEGER REFERENCES departments (id),
  head_id INTEGER REFERENCES users (id),
  created_at DATETIME NOT NULL
);
CREATE TABLE users (
  id INTEGER PRIMARY KEY,
  email TEXT NOT NULL UNIQUE,
  password_hash TEXT NOT NULL,
  locale TEXT NOT NULL,
  department_id INTEGER NOT NULL REFERENCES departments (id),
  created_at DATETIME NOT NULL
);
CREATE TABLE patients (
  id INTEGER PRIMARY KEY,
  record_number TEXT NOT NULL UNIQUE,
  insured BOOLEAN NOT NULL,
  department_id INTEGER NOT NULL REFERENCES departments (id),
  created_at DATETIME NOT NULL
);
CREATE TABLE assignments (
  id INTEGER PRIMARY KEY,
  patient_id INTEGER NOT NULL REFERENCES patients (id),
  user_id INTEGER NOT NULL REFERENCES users (id),
  role TEXT NOT NULL CHECK (role IN ('attending', 'nurse', 'consultant')),
  created_at DATETIME NOT NULL,
  revoked_at DATETIME
);
CREATE TABLE notes (
  id INTEGER PRIMARY KEY,
  patient_id INTEGER NOT NULL REFERENCES patients (id),
  author_id INTEGER NOT NULL REFERENCES users (id),
  status TEXT NOT NULL CHECK (status IN ('draft', 'signed')),
  created_at DATETIME NOT NULL
);
CREATE TABLE acl (subject TEXT NOT NULL, resource TEXT NOT NULL, action TEXT NOT NULL);`;

const POLICY = `
WITH RECURSIVE
  care AS (SELECT * FROM assignments WHERE revoked_at IS NULL),
  above (department_id, ancestor_id) AS (
    SELECT id, id FROM departments
    UNION SELECT department_id, parent_id FROM above JOIN departments ON id = ancestor_id WHERE parent_id IS NOT NULL)
INSERT INTO acl
-- 1. Whoever is assigned to a patient may view the patient.
SELECT 'User:' || user_id, 'Patient:' || patient_id, 'view' FROM care
-- 2. So may the head of the patient's department, and of any department above it.
UNION SELECT 'User:' || head_id, 'Patient:' || patients.id, 'view'
  FROM patients JOIN above USING (department_id) JOIN departments ON departments.id = ancestor_id
-- 3. Whoever is assigned as attending may prescribe and discharge.
UNION SELECT 'User:' || user_id, 'Patient:' || patient_id, action
  FROM care, (SELECT 'prescribe' AS action UNION SELECT 'discharge') WHERE role = 'attending'
-- 4. Whoever is assigned to a patient may read the patient's signed notes.
UNION SELECT 'User:' || user_id, 'Note:' || notes.id, 'read' FROM notes JOIN care USING (patient_id) WHERE status = 'signed'
-- 5. The author of a draft may read and edit it.
UNION SELECT 'User:' || author_id, 'Note:' || id, action
  FROM notes, (SELECT 'read' AS action UNION SELECT 'edit') WHERE status = 'draft'`;

const CLINICS = ["North", "Harbour", "Valley"];
const WARDS = { Medicine: ["Cardiology", "Neurology"], Surgery: ["Orthopaedics", "Trauma"] };
const USERS_PER_CLINIC = 24;
const PATIENTS_PER_CLINIC = 45;

let draws = 0;
const digest = () => createHash("sha256").update(`${seed}/${draws++}`).digest();
const below = (limit) => digest().readUInt32BE() % limit;
const pick = (items) => items[below(items.length)];
const times = (count, make) => Array.from({ length: count }, make);
const timeIn = (year) =>
  new Date(Date.UTC(year, 0, 1, 0, 0, below(365 * 86_400))).toISOString().slice(0, 19).replace("T", " ");

const database = new (await initSqlJs()).Database();

/** Gives the new row's id. */
function insert(table, row) {
  const marks = Object.keys(row).map(() => "?");
  const statement = `INSERT INTO ${table} (${Object.keys(row)}) VALUES (${marks}) RETURNING rowid`;
  return database.exec(statement, Object.values(row))[0].values[0][0];
}

function addDepartments(clinic) {
  const add = (name, parent_id) => insert("departments", { name, parent_id, created_at: timeIn(2021) });
  const top = add(`${clinic} Clinic`, null);
  const lower = Object.entries(WARDS).flatMap(([division, wards]) => {
    const parent = add(`${clinic} ${division}`, top);
    return [parent, ...wards.map((ward) => add(`${clinic} ${ward}`, parent))];
  });
  return [top, ...lower];
}

function addUser(departments) {
  return insert("users", {
    email: `u${digest().toString("hex", 0, 4)}@clinic.example`,
    password_hash: `$scrypt$${digest().toString("base64")}`,
    locale: pick(["en", "en", "es", "fr"]),
    department_id: pick(departments),
    created_at: timeIn(2022),
  });
}

function addPatient(departments, users) {
  const patient_id = insert("patients", {
    record_number: `R-${digest().toString("hex", 0, 4).toUpperCase()}`,
    insured: Number(below(4) > 0),
    department_id: pick(departments),
    created_at: timeIn(2023),
  });
  const team = [...new Set(times(3 + below(4), () => pick(users)))];
  for (const [i, user_id] of team.entries()) {
    const role = i === 0 ? "attending" : pick(["attending", "nurse", "nurse", "nurse", "consultant"]);
    const revoked_at = below(4) === 0 ? timeIn(2025) : null;
    insert("assignments", { patient_id, user_id, role, created_at: timeIn(2024), revoked_at });
  }
  times(1 + below(4), () => {
    const status = pick(["draft", "signed", "signed"]);
    return insert("notes", { patient_id, author_id: pick(team), status, created_at: timeIn(2024) });
  });
}

database.run(SCHEMA);
for (const version of ["20210104093000", "20220315141500"]) insert("schema_migrations", { version });
for (const clinic of CLINICS) {
  const departments = addDepartments(clinic);
  const users = times(USERS_PER_CLINIC, () => addUser(departments));
  for (const [i, id] of departments.entries())
    database.run("UPDATE departments SET head_id = ? WHERE id = ?", [users[i], id]);
  times(PATIENTS_PER_CLINIC, () => addPatient(departments, users));
}
database.run(POLICY);
writeFileSync(file, database.export());

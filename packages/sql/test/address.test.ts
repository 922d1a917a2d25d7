import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { serverAddress } from "../src/address.js";
import { isUrl, readDatabase, withoutCredentials } from "../src/index.js";
import { parseUrl } from "../src/libpq-string.js";
import { scratchFolder } from "./scratch.js";

it.each([
  ["postgres://ann:pw@db.example:5432/app?sslmode=require", "postgres://db.example:5432/app"],
  ["postgres://ann:12/p?w#@x@db.example/app", "postgres://db.example/app"],
  ["mysql://db.example/app?user=ann&password=p@w", "mysql://db.example/app"],
  ["jdbc:sqlserver://db.example;password=pw", "jdbc:sqlserver://db.example"],
  ["postgres://ann:pw", "postgres://ann"],
  ["postgres:/ann:pw@db.example/app", "postgres:/db.example/app"],
  ["user=ann password='p w' host=db.example dbname = app", "host=db.example dbname=app"],
  ["C:\\data\\ann@2.sqlite", "C:\\data\\ann@2.sqlite"],
  ["year=2024/users.csv", "year=2024/users.csv"],
  ["data/ann@2.sqlite", "data/ann@2.sqlite"],
])("shows %s as %s", (input, shown) => {
  expect(withoutCredentials(input)).toBe(shown);
});

it("connects to nothing if the URL is in doubt", async () => {
  await expect(readDatabase("postgres://127.0.0.1:1/pw@127.0.0.1/app")).rejects.toThrow(
    /^postgres:\/\/127.0.0.1\/app: in a password/,
  );
  await expect(readDatabase("oracle://ann:pw@127.0.0.1/app")).rejects.toThrow(
    /^oracle:\/\/127.0.0.1\/app: expected a path/,
  );
});

/** The message of the refusal, which `serverAddress` gives without connecting. */
function refusalOf(input: string): string {
  try {
    return `accepted as ${serverAddress(input).url}`;
  } catch (error) {
    return (error as Error).message;
  }
}

const PASSWORDS = [
  "XX",
  "XX/XX",
  "XX@XX",
  "XX XX",
  "XX?XX=XX",
  "XX#XX",
  "XX'XX",
  "XX://XX",
  "XX;pwd=XX",
  "XX\nXX",
];

it.each([
  "postgress://ann:PW@db/app",
  "postgres:/ann:PW@db/app",
  "postgres//ann:PW@db/app",
  "postgres:ann:PW@db/app",
  "postgres;//ann:PW@db/app",
  "postgres:\\\\ann:PW@db/app",
  "postgres:///ann:PW@db/app",
  "postgre-sql://ann:PW@db/app",
  "://ann:PW@db/app",
  "ann:PW@db",
  "ann:PW@tcp(db:3306)/app",
  " postgres://ann:PW@db/app",
  '"postgres://ann:PW@db/app"',
  "DATABASE_URL=postgres://ann:PW@db/app",
  "jdbc:postgres:/db/app?user=ann&password=PW",
  "jdbc:oracle:thin:ann/PW@db",
  "postgres://db/app&password=PW",
  "mysql://db/app?user=ann;password=PW",
  "db/app?password=PW",
  "Host=db;Username=ann;Password=PW",
  "host=db;password=PW",
  "host=db,password=PW",
  "hots=db password=PW",
  "host=db pasword=PW",
  "host=db password='PW x",
  "host=db password PW",
  "host=db password:PW",
  "host=db user= password=PW",
  "dbname=postgres://ann:PW@db/app",
])("refuses %j, and shows no part of the password", (form) => {
  for (const password of PASSWORDS) {
    const input = form.replace("PW", password);
    expect(isUrl(input)).toBe(true);
    expect(refusalOf(input), input).not.toMatch(/XX|^accepted/);
  }
});

it.each([
  "postgres://ann:PW@db/app",
  "jdbc:postgresql://db/app?password=PW",
  "host=db password=PW dbname=app",
])("shows %j without any part of the password", (form) => {
  for (const password of PASSWORDS)
    expect(withoutCredentials(form.replace("PW", password))).not.toContain("XX");
});

it("takes a file for a file, whatever its name", () => {
  const path = join(scratchFolder(), "at:noon@home password=1.csv");
  writeFileSync(path, "");
  expect([isUrl(path), withoutCredentials(path)]).toEqual([false, path]);
});

it.each([
  [
    String.raw`host = db password='a \'b\\&%41' user=x\ y`,
    { host: "db", password: String.raw`a 'b\&%41`, user: "x y" },
  ],
  [
    "postgresql://ann:1+1%25%@one:1,[::1]:2/a%20b?options=-c%20x=1",
    { user: "ann", password: "1+1%%", host: "one,::1", port: "1,2", dbname: "a b", options: "-c x=1" },
  ],
  ["postgres://%2Frun%2Fdb?user=ann@home", { host: "/run/db", user: "ann@home" }],
])("reads the settings of %s", (input, settings) => {
  expect(Object.fromEntries(parseUrl(serverAddress(input).url))).toEqual(settings);
});

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Engine } from "@orebac/engine";
import { verify } from "@orebac/evaluator";
import { parseOral } from "@orebac/grammar";
import { describe, expect, it } from "vitest";
import { folderOf } from "../packages/formats/test/scratch.js";
import { corpusPath, describeCorpus } from "./support/corpus.js";
import { sweptOf } from "./support/sweep.js";

const APPLICATIONS = ["gitea", "guardian", "kanboard", "keystone", "redmine", "rt", "wagtail", "zabbix"];

const fixture = (name) => fileURLToPath(new URL(`real/${name}`, import.meta.url));
const correctionsOf = (name) => [fixture(`${name}.reading.oral`)].filter((path) => existsSync(path));

/** Loads one of an application's two databases, on which the policy must be exact. */
async function loadExact(engine, name, database, corrections, options) {
  const file = (base) => corpusPath("real", name, database, base);
  const loaded = await engine.load([file("app.sqlite"), ...corrections], {
    acl: file("acl.csv"),
    ...options,
  });
  const { exact, extra, missing } = verify(loaded.policy, loaded.acl);
  expect(exact, `database ${database}: ${extra.size} extra, ${missing.size} missing`).toBe(true);
  return loaded;
}

/** The classes and fields that a policy expects without saying where they come from. */
function withoutSources(expectations) {
  const parents = new Set(expectations.map(({ parent }) => parent));
  return expectations.flatMap(({ name, source, fields }) => {
    // A parent that only joins its children has no table.
    if (!source && parents.has(name)) return [];
    const lacking = fields.filter((field) => !field.source).map((field) => `${name}.${field.name}`);
    return source?.table && source.key ? lacking : [name, ...lacking];
  });
}

describeCorpus("the true policies of real applications", () => {
  it.each(sweptOf(APPLICATIONS))(
    "%s is exact on one database, and with its reading alone on another",
    async (name) => {
      const engine = await Engine.create();
      const { policy, objects } = await loadExact(engine, name, "1", correctionsOf(name), {
        policy: fixture(`${name}.oral`),
      });

      const text = engine.writer("oral").writeRules(policy, objects.classes);
      const { expectations } = parseOral(text, "pinned.oral").preamble;
      expect(expectations.length).toBeGreaterThan(0);
      expect(withoutSources(expectations)).toEqual([]);

      const pinned = join(folderOf({ "pinned.oral": text }), "pinned.oral");
      await loadExact(engine, name, "2", [], { policy: pinned, onlyForPolicy: true });
    },
    180_000,
  );
});

describe("the corrections to the proposed readings of real applications", () => {
  it("are needed by at most two", () => {
    expect(APPLICATIONS.flatMap(correctionsOf).length).toBeLessThanOrEqual(2);
  });

  it("take at most five lines each", () => {
    for (const path of APPLICATIONS.flatMap(correctionsOf)) {
      const lines = readFileSync(path, "utf8").split("\n");
      expect(lines.filter((line) => !/^\s*(#|$)/.test(line)).length, path).toBeLessThanOrEqual(5);
    }
  });
});

// SpiceDB on every possible request of seeded random policies, exported for it and for OpenFGA. All in this process.
import { printTable, target } from "./measure.mjs";

const POLICIES = 500;
/** A refused policy does not count, so more seeds are drawn, up to this many. */
const MAX_SEEDS = 4 * POLICIES;
const SAMPLES = { Integer: [-3, 0, 10], Date: ["2024-02-29", "1999-12-31"] };

const load = (name) => import(`../packages/${name}/dist/index.js`);

export async function randomExports() {
  const { randomPolicy } = await load("conformance");
  const { checkExport } = await load("evaluator");
  const { InputError, Language, meaningOf, Reliance, seededRandom } = await load("model");
  const extensions = await Promise.all(
    ["numbers", "sets", "negation", "closure"].map(async (name) => (await load(`plugin-${name}`)).default),
  );
  const closure = extensions.at(-1);
  const options = { awkward: true, size: 3, samples: SAMPLES, language: Language.oral(...extensions) };

  async function measure(exporter) {
    const row = {
      to: exporter.name,
      checked: 0,
      "with a closure": 0,
      refused: 0,
      grants: 0,
      denials: 0,
      wrong: 0,
    };
    const start = performance.now();
    for (let seed = 1; row.checked < POLICIES && seed <= MAX_SEEDS; seed++) {
      const { objects, rules } = randomPolicy(seed, options);
      let decide;
      try {
        decide = await (await exporter.export({ objects, rules })).open();
        const acl = meaningOf(objects, rules);
        const everything = { random: seededRandom(seed), denials: Number.POSITIVE_INFINITY };
        const { denials, extra, missing } = checkExport(decide, rules, acl, everything);
        if (extra.size + missing.size > 0)
          throw new Error(`${extra.size} extra grants, ${missing.size} missing`);
        row.checked++;
        row["with a closure"] += new Reliance(objects.classes, rules).extensions.has(closure.name);
        row.grants += acl.size;
        row.denials += denials;
      } catch (error) {
        const outcome = error instanceof InputError ? "refused" : "wrong";
        row[outcome]++;
        console.log(`${exporter.name}, seed ${seed}, ${outcome}: ${error.message}`);
      } finally {
        decide?.close();
      }
    }
    return { ...row, seconds: (performance.now() - start) / 1000 };
  }

  const rows = [];
  for (const exporter of (await load("export-zanzibar")).default.exporters)
    rows.push(await measure(exporter));
  console.log();
  printTable(rows);
  for (const { to, checked, wrong } of rows) {
    target(`${to}, policies checked`, checked, { atLeast: POLICIES });
    target(`${to}, policies with a disagreement or an error`, wrong, { atMost: 0 });
  }
}

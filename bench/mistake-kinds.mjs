// Each kind of mistake is planted by itself. Findings of high confidence should be planted ones.
import { corpus, printTable, target } from "./measure.mjs";

const library = (name) => import(`../packages/${name}/dist/index.js`);

const SEEDS = [1, 2];
const HIGH_CONFIDENCE = 0.9;
const SIZES = { "multi-tenant": 2, emr: 15, "project-management": 5 };
const KINDS = {
  scattered: { removed: 0.02, added: 0.02 },
  movers: { movers: 0.03 },
  leavers: { leavers: 2 },
  "escaped resources": { escapedResources: 2 },
  group: { groups: 1 },
};

/** The counts over all seeds, or nothing if the data has no room for this noise. */
async function tally(data, noise) {
  const [{ audit }, { addNoise }, { InputError }] = await Promise.all(
    ["audit", "datasets", "model"].map(library),
  );
  const counts = { planted: 0, "of them found": 0, high: 0, "of them planted": 0 };
  for (const seed of SEEDS) {
    let noisy;
    try {
      noisy = addNoise(data, noise, { seed });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      console.log(`skipped: ${error.message}`);
      return undefined;
    }
    const { acl, truth } = noisy;
    const { findings } = await audit(acl);
    const isPlanted = (finding) => acl.has(finding) !== truth.has(finding);
    const high = findings.filter(({ confidence }) => confidence >= HIGH_CONFIDENCE);
    counts.planted += acl.without(truth).size + truth.without(acl).size;
    counts["of them found"] += findings.filter(isPlanted).length;
    counts.high += high.length;
    counts["of them planted"] += high.filter(isPlanted).length;
  }
  return counts;
}

async function report(name, data) {
  const rows = [];
  for (const [kind, noise] of Object.entries(KINDS)) {
    const counts = await tally(data, noise);
    if (counts) rows.push({ input: name, kind, ...counts });
  }
  printTable(rows);
  for (const { kind, high, "of them planted": right } of rows)
    if (high === 0) console.log(`none   ${name}, ${kind}: no finding has high confidence`);
    else
      target(`${name}, ${kind}, share planted of ${high} with high confidence`, right / high, {
        atLeast: 0.9,
      });
}

export async function mistakeKinds() {
  const [{ generateDataset }, { loadDataset }] = await Promise.all(["datasets", "formats"].map(library));
  for (const [name, size] of Object.entries(SIZES)) await report(name, generateDataset(name, { size }));
  const study = corpus("case-studies", "eWorkforce_10_5.abac_txt");
  if (study) await report("workforce", await loadDataset([study]));
}

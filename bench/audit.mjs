// The audit on dirty data. Noise is planted and scored with the libraries; all that is measured is the command line.
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { studies } from "./case-studies.mjs";
import {
  corpus,
  mean,
  median,
  orebac,
  orebacAllowing,
  orebacInHeap,
  printTable,
  scratch,
  target,
} from "./measure.mjs";
import { tenantFiles } from "./scale.mjs";

const RECONSTRUCTIONS = ["emr", "healthcare", "university"];
const HIGH_CONFIDENCE = 0.9;
const [POLICY, NOISY_ACL, FINDINGS] = ["audited.oral", "noisy.csv", "findings.csv"].map((name) =>
  join(scratch, name),
);

const library = (name) => import(`../packages/${name}/dist/index.js`);
const both = (share) => ({ removed: share, added: share });
const percent = (share) => `${Math.round(100 * share)}%`;
const column = (rows, name) => rows.map((row) => row[name]);
const total = (rows, name) => column(rows, name).reduce((sum, value) => sum + value, 0);
const rowsOf = (csv) =>
  csv
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(","));

// An input is `{ name, objects, acl }`: its objects, with no rules or grants among them, and the file of its true ACL.

function withoutRules(file, name) {
  const copy = join(scratch, `objects-${name}${extname(file)}`);
  writeFileSync(copy, readFileSync(file, "utf8").replace(/^\s*rule\(.*$/gm, ""));
  return copy;
}

function policyInput(file) {
  const name = basename(file, extname(file));
  const acl = join(scratch, `${name}.acl.csv`);
  orebac("acl", file, "-o", acl);
  return { name, objects: withoutRules(file, name), acl };
}

function reconstructions() {
  return RECONSTRUCTIONS.map((name) => {
    const file = join(scratch, `${name}.abac_txt`);
    orebac("generate", name, "-o", file);
    return policyInput(file);
  });
}

function applications() {
  const folder = corpus("apps");
  if (!folder || !existsSync(folder)) return [];
  return readdirSync(folder).map((name) => {
    const [source, objects] = [join(folder, name, "1"), join(scratch, `tables-${name}`)];
    cpSync(source, objects, { recursive: true, filter: (path) => basename(path) !== "acl.csv" });
    return { name, objects, acl: join(source, "acl.csv") };
  });
}

function caseStudies() {
  const folder = corpus("case-studies");
  if (!folder) return [];
  return readdirSync(folder)
    .filter((file) => file.endsWith(".acl.csv"))
    .map((file) => {
      const name = basename(file, ".acl.csv");
      return { name, objects: withoutRules(join(folder, `${name}.abac_txt`), name), acl: join(folder, file) };
    });
}

/** Writes the input's ACL with noise in it, to NOISY_ACL. */
async function plant({ objects, acl }, noise) {
  const [{ loadDataset, writeAclCsv }, { addNoise }] = await Promise.all(
    ["formats", "datasets"].map(library),
  );
  const noisy = addNoise(await loadDataset([objects], { acl }), noise);
  writeFileSync(NOISY_ACL, writeAclCsv(noisy.acl));
  return noisy;
}

const mine = (objects, acl) => orebac("mine", objects, "--acl", acl, "-o", POLICY);
const audit = (objects, acl) => orebac("audit", objects, "--acl", acl, "--findings", FINDINGS, "-o", POLICY);

/** The findings of the last audit. No name in these inputs has a comma, and the reason comes last. */
function readFindings() {
  return rowsOf(readFileSync(FINDINGS, "utf8")).map(([subject, resource, action, kind, confidence]) => ({
    subject,
    resource,
    action,
    kind,
    confidence: Number(confidence),
  }));
}

/** The WSC of the last rules. */
function wscOn(objects) {
  const { stdout } = orebac("compare", objects, "--policy", POLICY, "--reference", POLICY, "--json");
  return JSON.parse(stdout).policy.wsc;
}

function cleanWsc({ objects, acl }) {
  mine(objects, acl);
  return wscOn(objects);
}

/** The Jaccard similarity of the last rules' grants and the true ones. */
function agreementOn({ objects, acl }) {
  const { stdout } = orebacAllowing([0, 1], "verify", objects, "--acl", acl, "--policy", POLICY);
  const count = (kind) => rowsOf(stdout).filter(([difference]) => difference === kind).length;
  const grants = rowsOf(readFileSync(acl, "utf8")).length;
  return (grants - count("missing")) / (grants + count("extra"));
}

/** Audits the input with noise in it, and scores the rules and the findings. */
async function trial(input, noise) {
  const [{ Acl }, { detection }] = await Promise.all(["model", "metrics"].map(library));
  const { objects, acl, truth, planted } = await plant(input, noise);
  const { seconds } = audit(input.objects, NOISY_ACL);
  const findings = readFindings();
  const numberOf = (name) => objects.lookUp(name)[0];
  const found = (kind) =>
    new Acl(
      objects,
      findings
        .filter((finding) => finding.kind === kind)
        .map(({ subject, resource, action }) => ({
          subject: numberOf(subject),
          resource: numberOf(resource),
          action,
        })),
    );
  const excess = detection(found("excess"), acl.without(truth));
  return {
    input: input.name,
    agreement: agreementOn(input),
    WSC: wscOn(input.objects),
    "added found": excess.recall,
    "excess Jaccard": excess.jaccard,
    "lacking Jaccard": detection(found("lacking"), planted.removed).jaccard,
    seconds,
  };
}

async function trials(title, inputs, noise) {
  const rows = [];
  for (const input of inputs) rows.push(await trial(input, noise));
  if (rows.length === 0) return rows;
  console.log(`\n${title}\n`);
  printTable(rows);
  return rows;
}

/** The case studies' rows, study by study, so that neither hides behind the other. */
function byStudy(rows) {
  return Object.entries(studies)
    .map(([study, { prefix }]) => [study, rows.filter(({ input }) => input.startsWith(prefix))])
    .filter(([, some]) => some.length > 0);
}

async function quality() {
  const planted = [...applications(), ...reconstructions()];
  const cleanSizes = planted.map(cleanWsc);
  for (const share of [0.01, 0.02, 0.05, 0.1]) {
    const rows = await trials(`${percent(share)} removed and added`, planted, both(share));
    rows.forEach((row, i) => {
      const label = `${row.input} at ${percent(share)}`;
      target(`${label}, agreement`, row.agreement, { atLeast: 0.995 });
      const change = (100 * Math.abs(row.WSC - cleanSizes[i])) / cleanSizes[i];
      target(`${label}, WSC away from the clean ${cleanSizes[i]}, %`, change, { atMost: 5 });
      target(`${label}, added grants found`, row["added found"], { atLeast: 0.99 });
    });
  }
  const files = caseStudies();
  for (const [share, atLeast] of [
    [0.02, 0.99],
    [0.1, 0.98],
  ]) {
    const all = await trials(`case studies, ${percent(share)} removed and added`, files, both(share));
    for (const [study, rows] of byStudy(all)) {
      const label = `${study} at ${percent(share)}`;
      target(`${label}, mean agreement`, mean(column(rows, "agreement")), { atLeast });
      target(`${label}, added grants found`, mean(column(rows, "added found")), { atLeast: 0.99 });
    }
  }
}

async function movers() {
  const noise = { movers: 0.03 };
  for (const { input, agreement } of await trials("applications", applications(), noise))
    target(`${input}, agreement`, agreement, { atLeast: 0.99 });
  for (const [study, rows] of byStudy(await trials("case studies", caseStudies(), noise)))
    target(`${study}, mean agreement`, mean(column(rows, "agreement")), { atLeast: 0.98 });
}

function clean() {
  const measure = ({ name, objects, acl }) => {
    audit(objects, acl);
    const findings = readFindings();
    return {
      input: name,
      grants: rowsOf(readFileSync(acl, "utf8")).length,
      findings: findings.length,
      confident: findings.filter(({ confidence }) => !(confidence < HIGH_CONFIDENCE)).length,
    };
  };
  const [apps, files] = [applications(), caseStudies()].map((inputs) => inputs.map(measure));
  if (files.length === 0) return;
  printTable([...apps, ...files]);
  for (const { input, findings } of apps) target(`${input}, findings`, findings, { atMost: 0 });
  for (const [study, rows] of byStudy(files)) {
    const share = total(rows, "findings") / total(rows, "grants");
    target(`${study}, findings as % of the grants`, 100 * share, { atMost: 0.2 });
    target(`${study}, findings with confidence of ${HIGH_CONFIDENCE} or more`, total(rows, "confident"), {
      atMost: 0,
    });
  }
}

function masked() {
  const folder = corpus("masked");
  if (!folder) return;
  const complete = caseStudies();
  for (const factor of readdirSync(folder)) {
    const fileOf = ({ name }) => join(folder, factor, `${name}.abac_txt`);
    const rows = complete
      .filter((input) => existsSync(fileOf(input)))
      .map((input) => {
        const { seconds } = audit(withoutRules(fileOf(input), "masked"), input.acl);
        const scores = { agreement: agreementOn(input), WSC: wscOn(input.objects) };
        return { input: `${factor}/${input.name}`, ...scores, "complete WSC": cleanWsc(input), seconds };
      });
    console.log();
    printTable(rows);
    target(`${factor}, mean agreement`, mean(column(rows, "agreement")), { atLeast: 0.98 });
    target(`${factor}, WSC over the complete files'`, total(rows, "WSC") / total(rows, "complete WSC"), {
      atMost: 1.1,
    });
  }
}

async function protocol2014() {
  const folder = corpus("xu-stoller");
  if (!folder) return;
  const inputs = ["university", "healthcare"].map((name) =>
    policyInput(join(folder, `${name}-sets_10_1.abac`)),
  );
  for (const share of [0.03, 0.06, 0.09, 0.12]) {
    const noise = { added: (6 * share) / 7, removed: share / 7, addAnywhere: true };
    for (const row of await trials(`${percent(share)} noise`, inputs, noise))
      for (const score of ["excess Jaccard", "lacking Jaccard"])
        target(`${row.input} at ${percent(share)}, ${score}`, row[score], { atLeast: 0.98 });
  }
}

async function speed() {
  const rows = [];
  for (const input of [...applications(), ...reconstructions(), ...caseStudies()]) {
    const { name, objects, acl } = input;
    await plant(input, both(0.01));
    const runs = {
      "mine, clean": () => mine(objects, acl),
      "audit, clean": () => audit(objects, acl),
      "audit at 1%": () => audit(objects, NOISY_ACL),
      "mine at 1%": () => mine(objects, NOISY_ACL),
    };
    // A machine's speed drifts, so the runs take turns, and each has the median of three.
    const turns = [1, 2, 3].map(() => Object.values(runs).map((run) => run().seconds));
    const medianOf = (i) => median(column(turns, i));
    rows.push({ input: name, ...Object.fromEntries(Object.keys(runs).map((run, i) => [run, medianOf(i)])) });
  }
  printTable(rows);
  for (const run of ["audit, clean", "audit at 1%", "mine at 1%"]) {
    const ratioOf = (row) => row[run] / row["mine, clean"];
    const worst = rows.reduce((a, b) => (ratioOf(b) > ratioOf(a) ? b : a));
    target(`${run}, over a clean mine, at worst (${worst.input})`, ratioOf(worst), { atMost: 3 });
  }
}

async function million() {
  const input = tenantFiles(500);
  const { acl } = await plant(input, both(0.01));
  const { seconds, megabytes } = audit(input.objects, NOISY_ACL);
  const scores = { findings: readFindings().length, agreement: agreementOn(input) };
  printTable([{ grants: acl.size, ...scores, seconds, MB: megabytes }]);
  target("seconds", seconds, { atMost: 20 });
  target("memory, MB", megabytes, { atMost: 2048 });
}

/** With no rules, every grant is a finding. A run that overflows its heap ends the suite with an error. */
function manyFindings() {
  const { objects, acl } = tenantFiles(300);
  const policy = join(scratch, "no-rules.json");
  writeFileSync(policy, JSON.stringify({ formatVersion: 1, rules: [] }));
  const flags = ["--acl", acl, "--policy", policy, "--findings", FINDINGS];
  const { seconds, megabytes } = orebacInHeap(512, "audit", objects, ...flags);
  const findings = readFileSync(FINDINGS, "utf8").match(/\n/g).length - 1;
  printTable([{ findings, seconds, MB: megabytes }]);
  target("findings written with a heap of 512 MB", findings, { atLeast: 617_000 });
}

export const auditSuites = {
  "audit-quality": quality,
  "audit-movers": movers,
  "audit-clean": clean,
  "audit-masked": masked,
  "audit-2014": protocol2014,
  "audit-speed": speed,
  "audit-million": million,
  "audit-many-findings": manyFindings,
};

export { applications, caseStudies, column, library, percent, rowsOf };

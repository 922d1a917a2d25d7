// Learning from access logs. They are drawn and scored with the libraries; all that is measured is the command line.
import {
  createReadStream,
  createWriteStream,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from "node:fs";
import { basename, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { applications, caseStudies, column, library, percent, rowsOf } from "./audit.mjs";
import { corpus, mean, orebac, orebacAllowing, printTable, scratch, target } from "./measure.mjs";
import { tenantFiles } from "./scale.mjs";

const [POLICY, LOG] = ["learnt.json", "log.csv"].map((name) => join(scratch, name));
const DLBAC_ACTIONS = ["op1", "op2", "op3", "op4"];

/** Writes rules to POLICY. */
function learn(objects, log) {
  const { seconds, megabytes } = orebac("learn", objects, "--log", log, "-o", POLICY);
  const { rules, completeness } = JSON.parse(readFileSync(POLICY, "utf8")).summary;
  return { rules, "estimated completeness": completeness, seconds, MB: megabytes };
}

/** `whole` has the input's rules, where it has any. They decide which grants are busy, and `learn` never sees them. */
async function draw({ objects, whole = objects, acl }, settings) {
  const [{ loadDataset }, { drawLog }] = await Promise.all(["formats", "datasets"].map(library));
  return drawLog(await loadDataset([whole], { acl }), settings);
}

/** The last rules against the true grants. */
async function score({ objects, acl }, { truth, heldOut }) {
  const { writeAclCsv } = await library("formats");
  const unseen = new Set(rowsOf(writeAclCsv(heldOut)).map(String));
  const differences = rowsOf(
    orebacAllowing([0, 1], "verify", objects, "--acl", acl, "--policy", POLICY).stdout,
  );
  const requests = (kind) =>
    differences.filter(([each]) => each === kind).map((row) => String(row.slice(1, 4)));
  const missed = requests("missing").filter((request) => unseen.has(request)).length;
  const wrong = requests("extra").length;
  return {
    agreement: (truth.size - missed) / (truth.size + wrong),
    "held-out recall": 1 - missed / heldOut.size,
    "wrongly granted, %": (100 * wrong) / truth.size,
  };
}

/** Learns from a log of each input, and gives the mean agreement. */
async function trials(title, inputs, settings) {
  const [{ writeCsv }, { logRows }] = await Promise.all(["formats", "datasets"].map(library));
  const rows = [];
  for (const input of inputs) {
    const log = await draw(input, settings);
    writeFileSync(LOG, writeCsv(logRows(log)));
    const run = learn(input.objects, LOG);
    rows.push({ input: input.name, ...(await score(input, log)), ...run });
  }
  const means = Object.keys(rows[0]).map((name) => [
    name,
    name === "input" ? "mean" : mean(column(rows, name)),
  ]);
  console.log(`\n${title}\n`);
  printTable([...rows, Object.fromEntries(means)]);
  return mean(column(rows, "agreement"));
}

/** Each has the least mean agreement from a uniform log, by the share of the grants that it shows. */
function families() {
  const withRules = (input) => ({ ...input, whole: corpus("case-studies", `${input.name}.abac_txt`) });
  return [
    { name: "case studies", inputs: caseStudies().map(withRules), least: { 0.6: 0.975, 0.3: 0.93 } },
    { name: "applications", inputs: applications(), least: { 0.6: 0.99, 0.3: 0.96 } },
  ].filter(({ inputs }) => inputs.length > 0);
}

async function uniform() {
  for (const { name, inputs, least } of families())
    for (const share of [0.6, 0.3]) {
      const label = `${name}, ${percent(share)} logged`;
      target(`${label}, mean agreement`, await trials(label, inputs, { share }), { atLeast: least[share] });
    }
}

async function skewed() {
  for (const { name, inputs } of families())
    for (const share of [0.6, 0.3])
      await trials(`${name}, ${percent(share)} logged, skew 25`, inputs, { share, skew: 25 });
}

/** A line has a user, a resource, as many attributes of the one as of the other, and a decision for each action. */
function readDlbac(file) {
  const lines = readFileSync(file, "utf8").trim().split(/\r?\n/);
  return lines.map((line) => {
    const [user, resource, ...rest] = line.trim().split(/\s+/);
    const decisions = rest.splice(-DLBAC_ACTIONS.length);
    return {
      users: [`u${user}`, ...rest.slice(0, rest.length / 2)],
      resources: [`r${resource}`, ...rest.slice(rest.length / 2)],
      decisions,
    };
  });
}

const requestsOf = (lines) =>
  lines.flatMap(({ users: [subject], resources: [resource], decisions }) =>
    DLBAC_ACTIONS.map((action, i) => ({ subject, resource, action, permitted: decisions[i] === "1" })),
  );

/** The tables have every user and resource; the log has the training decisions alone. */
async function writeDlbac(folder, training, test) {
  const { writeCsv } = await library("formats");
  mkdirSync(folder, { recursive: true });
  for (const table of ["users", "resources"]) {
    const rows = [...new Map(column([...training, ...test], table).map((row) => [row[0], row])).values()];
    const header = rows[0].map((_, i) => (i === 0 ? "id" : `attribute${i}`));
    writeFileSync(join(folder, `${table}.csv`), writeCsv([header, ...rows]));
  }
  const rows = requestsOf(training).map(({ subject, resource, action, permitted }) => [
    subject,
    resource,
    action,
    permitted ? "permit" : "deny",
  ]);
  writeFileSync(LOG, writeCsv([["subject", "resource", "action", "decision"], ...rows]));
}

/** Asks the last rules about each request, since all their grants may be too many to list. */
async function scoreRequests(folder, requests) {
  const [{ loadDataset }, { Evaluator }] = await Promise.all(["formats", "evaluator"].map(library));
  const { objects, policy } = await loadDataset([folder], { policy: POLICY });
  const evaluator = new Evaluator(objects);
  const rules = policy.map((rule) => evaluator.index(rule));
  const granted = requests.filter(({ subject, resource, action }) => {
    const pair = [subject, resource].map((name) => objects.lookUp(name)[0]);
    // No value is unknown here, so a rule that may grant does.
    return rules.some((rule) => rule.actions.includes(action) && evaluator.mayGrant(rule, ...pair));
  });
  const [right, permitted] = [granted, requests].map((some) => some.filter((each) => each.permitted).length);
  return {
    F1: (2 * right) / (granted.length + permitted),
    precision: right / granted.length,
    recall: right / permitted,
  };
}

async function dlbac() {
  const source = corpus("dlbac");
  if (!source || !existsSync(source)) return;
  const names = readdirSync(source).flatMap((file) => file.match(/^(.*)\.train\.txt$/)?.[1] ?? []);
  const rows = [];
  for (const name of names) {
    const [training, test] = ["train", "test"].map((part) => readDlbac(join(source, `${name}.${part}.txt`)));
    const folder = join(scratch, `dlbac-${name}`);
    await writeDlbac(folder, training, test);
    const { rules, seconds, MB } = learn(folder, LOG);
    rows.push({ log: name, ...(await scoreRequests(folder, requestsOf(test))), rules, seconds, MB });
  }
  printTable(rows);
  target("mean F1", mean(column(rows, "F1")), { atLeast: 0.957 });
  target("most rules", Math.max(...column(rows, "rules")), { atMost: 150 });
  target("most seconds", Math.max(...column(rows, "seconds")), { atMost: 30 });
}

/** A header, and requests drawn evenly from a log's, a second apart, in chunks of text. */
function* repeated([header, ...rows], lines, random) {
  const CHUNK = 10_000;
  const start = Date.parse(rows[0][0]);
  const requests = [...new Set(rows.map((row) => row.slice(1).join(",")))];
  const lineAt = (second) => `${new Date(start + 1000 * second).toISOString()},${random.pick(requests)}\n`;
  yield `${header.join(",")}\n`;
  for (let done = 0; done < lines; done += CHUNK)
    yield Array.from({ length: Math.min(CHUNK, lines - done) }, (_, i) => lineAt(done + i)).join("");
}

async function large() {
  const [{ logRows }, { seededRandom }] = await Promise.all(["datasets", "model"].map(library));
  const [input, lines] = [tenantFiles(500), 10_000_000];
  const log = await draw(input, { share: 0.6, denied: 0.02 });
  const file = `${LOG}.gz`;
  await pipeline(
    repeated(logRows(log), lines, seededRandom(1)),
    createGzip({ level: 1 }),
    createWriteStream(file),
  );
  const run = learn(input.objects, file);
  printTable([
    { lines, grants: log.truth.size, logged: log.permitted.size, ...(await score(input, log)), ...run },
  ]);
  target("seconds", run.seconds, { atMost: 60 });
  target("memory, MB", run.MB, { atMost: 2048 });
}

/** One line of CloudTrail's JSON, of at least so many characters, with the requests of a log. */
function* trail([, ...rows], characters, random) {
  const eventOf = ([time, user, bucket, action, decision], number) => ({
    eventVersion: "1.09",
    userIdentity: { type: "IAMUser", principalId: `AIDA${user}`, accountId: "111122223333", userName: user },
    eventTime: time,
    eventSource: "s3.amazonaws.com",
    eventName: action,
    awsRegion: "eu-west-1",
    sourceIPAddress: "192.0.2.7",
    userAgent: "aws-cli/2.15.0 Python/3.11.6 Linux/6.1 exe/x86_64",
    ...(decision === "deny" && { errorCode: "AccessDenied", errorMessage: "Access Denied" }),
    requestParameters: { bucketName: bucket, key: `reports/${number}.csv` },
    responseElements: null,
    eventID: `event-${number}`,
    resources: [{ type: "AWS::S3::Bucket", ARN: `arn:aws:s3:::${bucket}` }],
    eventType: "AwsApiCall",
  });
  yield '{"Records":[';
  for (let [written, number] = [0, 0]; written < characters; ) {
    const events = Array.from({ length: 1000 }, () => JSON.stringify(eventOf(random.pick(rows), number++)));
    const chunk = (written > 0 ? "," : "") + events.join(",");
    written += chunk.length;
    yield chunk;
  }
  yield "]}";
}

async function cloudTrail() {
  const [{ logRows }, { seededRandom }] = await Promise.all(["datasets", "model"].map(library));
  const input = tenantFiles(10);
  const log = await draw(input, { share: 0.6, denied: 0.02 });
  const [plain, zipped] = ["trail.json", "trail.json.gz"].map((name) => join(scratch, name));
  await pipeline(trail(logRows(log), 500e6, seededRandom(1)), createWriteStream(plain));
  await pipeline(createReadStream(plain), createGzip({ level: 1 }), createWriteStream(zipped));
  const rows = [];
  for (const file of [plain, zipped]) {
    const run = learn(input.objects, file);
    rows.push({ file: basename(file), ...(await score(input, log)), ...run });
  }
  printTable(rows);
  target("least agreement", Math.min(...column(rows, "agreement")), { atLeast: 0.99 });
  target("most memory, MB", Math.max(...column(rows, "MB")), { atMost: 1000 });
}

export const logSuites = {
  "logs-uniform": uniform,
  "logs-skewed": skewed,
  "logs-dlbac": dlbac,
  "logs-large": large,
  "logs-cloudtrail": cloudTrail,
};

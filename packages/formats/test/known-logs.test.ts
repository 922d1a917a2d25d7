import { builtinLogReadings } from "@orebac/formats";
import { expect, it } from "vitest";
import { jsonLines, read, refusal } from "./log-scratch.js";

const USERS = { "users.csv": "id,team\nann,red\nbo,blue\n" };
const kubernetes = (username, verb, objectRef, code, more = {}) => ({
  auditID: "a",
  stage: "ResponseComplete",
  verb,
  user: { username },
  objectRef: { resource: "pods", namespace: "a", name: "web", ...objectRef },
  responseStatus: { code },
  ...more,
});
const decided = (decision) => ({ annotations: { "authorization.k8s.io/decision": decision } });
const trail = (userIdentity, bucketName, errorCode) => ({
  eventSource: "s3.amazonaws.com",
  eventName: "GetObject",
  userIdentity: { type: "IAMUser", ...userIdentity },
  requestParameters: { bucketName },
  errorCode,
});

it("reads Kubernetes by the impersonated user, the namespace and the subresource", async () => {
  const log = jsonLines([
    kubernetes("ann", "get", {}, undefined, { stage: "RequestReceived" }),
    kubernetes("ann", "get", {}, 200, { impersonatedUser: { username: "bo" } }),
    kubernetes("ann", "get", { namespace: "b" }, 403),
    kubernetes("ann", "create", { subresource: "exec" }, 101),
  ]);
  const { describe, ...decisions } = await read(log, { tables: USERS });
  const right = { permitted: ["ann a/web exec/create", "bo a/web get"], denied: ["ann b/web get"] };
  expect(decisions).toMatchObject(right);
  expect(await read(log, { tables: USERS, reading: describe() })).toMatchObject(right);
  expect(await refusal(log, { tables: USERS, columns: "subject=user.username" })).toContain(
    '"impersonatedUser.username" may say for whom',
  );
});

it("takes the authorizer's decision before the status, and the kind of object for its table", async () => {
  const tables = { ...USERS, "pods.csv": "id,team\nweb,red\n", "secrets.csv": "id,team\nweb,blue\n" };
  const log = jsonLines([
    kubernetes("ann", "get", {}, 404, decided("allow")),
    kubernetes("ann", "get", { resource: "secrets" }, 403, decided("forbid")),
  ]);
  const { said, ...decisions } = await read(log, { tables });
  expect(decisions).toMatchObject({ permitted: ["ann web get"], denied: ["ann web get"] });
  expect(said).toContain("2 distinct requests");
});

it("reads CloudTrail's denials, however late the first, and leaves out other errors", async () => {
  const log =
    jsonLines([trail({ userName: "ann" }, "d1")]).repeat(5100) +
    jsonLines([
      trail({ sessionContext: { sessionIssuer: { userName: "bo" } } }, "d1", "Client.UnauthorizedOperation"),
      trail({ userName: "bo" }, "d2", "NoSuchKey"),
    ]);
  expect(await read(log)).toMatchObject({ permitted: ["ann d1 GetObject"], denied: ["bo d1 GetObject"] });
  const reading = "expect log { effect: errorCode { NoSuchKey: permit } }";
  expect(await read(log, { reading })).toMatchObject({
    permitted: ["ann d1 GetObject", "bo d2 GetObject"],
    denied: ["bo d1 GetObject"],
  });
});

it("reads Okta's application wherever it stands, by the names that the tables have", async () => {
  const targets = [
    { type: "AppUser", id: "d2", alternateId: "x" },
    { type: "AppInstance", id: "d1", alternateId: "Wiki" },
  ];
  const event = (alternateId, result, target) => ({
    eventType: "sso",
    actor: { id: "00u", alternateId },
    outcome: { result },
    target,
  });
  const log = jsonLines([
    event("ann@x.org", "SUCCESS", targets),
    event("bo@x.org", "DENY", targets.toReversed()),
    event("zoe@x.org", "CHALLENGE", targets),
  ]);
  expect(await read(log)).toMatchObject({ permitted: ["ann d1 sso"], denied: ["bo d1 sso"] });
});

it("reads OPA's result, but not that of a rule which denies", async () => {
  const event = (user, path, result) => ({
    decision_id: user,
    labels: { id: "n" },
    path,
    input: { user, resource: "d1", action: "read" },
    result,
  });
  const log = jsonLines([
    event("ann", "app/allow", true),
    event("bo", "app/allow", false),
    event("Zoë", "app/deny", true),
  ]);
  expect(await read(log)).toMatchObject({ permitted: ["ann d1 read"], denied: ["bo d1 read"] });
});

it("takes a further known log, as an option or as an input", async () => {
  const reading =
    "expect log { known by: (a, b, c), subject: b, resource: a, effect: c { j: permit, k: deny } }";
  const logReadings = [...builtinLogReadings, { name: "acme", text: () => reading }];
  const log = "a,b,c\nd1,ann,j\nd1,bo,k\n";
  const right = { permitted: ["ann d1 access"], denied: ["bo d1 access"] };
  expect(await read(log, { logReadings })).toMatchObject({
    ...right,
    said: expect.stringContaining("a log of acme"),
  });
  expect(await read(log, { reading })).toMatchObject(right);
  const faulty = [{ name: "acme", text: () => "expect log { subject: b }" }];
  expect(await refusal(log, { logReadings: faulty })).toContain("known by");
});

it("reads Kubernetes by the kind of object, where the tables list those", async () => {
  const tables = { ...USERS, "kinds.csv": "id,risk\npods,low\nsecrets,high\n" };
  const log = jsonLines([
    kubernetes("ann", "list", { name: undefined }, 200),
    kubernetes("bo", "get", { resource: "secrets" }, 200),
  ]);
  expect(await read(log, { tables })).toMatchObject({ permitted: ["ann pods list", "bo secrets get"] });
});

import { spawnSync } from "node:child_process";
import { expect, it } from "vitest";

/** Has V8 optimise the authorizer, and undo that while Cedar reads a request. */
const PROGRAM = `
import { cachedDataVersionTag } from "node:v8";
import { openAuthorizer } from "${new URL("../dist/authorizer.js", import.meta.url)}";

const flagsBefore = cachedDataVersionTag();
const decide = await openAuthorizer({
  policies: "permit(principal, action, resource);",
  schema: "entity User; action read appliesTo { principal: User, resource: User };",
  entities: JSON.stringify([{ uid: { type: "User", id: "ann" }, attrs: {}, parents: [] }]),
}, 1);
const request = { subject: 0, resource: 0, action: "read" };
%PrepareFunctionForOptimization(decide);
for (let i = 0; i < 100; i++) decide(request);
let isArmed = false;
let wasUndone = false;
request.action = {
  toJSON() {
    if (isArmed) %DeoptimizeFunction(decide);
    wasUndone = isArmed;
    return "read";
  },
};
for (let i = 0; i < 100; i++) decide(request);
%OptimizeFunctionOnNextCall(decide);
decide(request);
isArmed = true;
console.log(JSON.stringify({ allows: decide(request), wasUndone, keepsFlags: flagsBefore === cachedDataVersionTag() }));
`;

it("survives the undoing of an optimisation in mid-request, and sets no V8 flag", () => {
  const flags = ["--allow-natives-syntax", "--input-type=module"];
  const { status, stdout, stderr } = spawnSync(process.execPath, [...flags, "-e", PROGRAM], {
    encoding: "utf8",
  });
  expect(status, stderr).toBe(0);
  expect(JSON.parse(stdout)).toEqual({ allows: true, wasUndone: true, keepsFlags: true });
});

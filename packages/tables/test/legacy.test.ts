import { describe, expect, it } from "vitest";
import { counted, read, refusal, valuesOf } from "./rows.js";

const tables = {
  users: counted(3, "id,name"),
  projects: "id,status / p1,draft / p2,live / p3,live",
  memberships: "project_id,user_id / p1,1 / p2,2",
};
const ADVICE = /"ignore table NAME;".*orebac describe INPUT --policy OLD -o NEW.oral/;

describe.each([
  [1, "", ""],
  [2, "expect class Project { users: User* }", "expect class Project { status: Status }"],
])("a policy of format %i", (_, onUsers, onStatus) => {
  it("is refused where two link tables could give a field, until one is ignored", () => {
    const policy = `${onUsers} permit User to read on Project when subject in resource.users;`;
    const later = { ...tables, bans: "project_id,user_id / p1,3 / p2,3" };
    const members = { p1: "1", p2: "2", p3: "" };
    expect(valuesOf(read(tables, { policy }), "Project.users")).toEqual(members);
    const faults = refusal(() => read(later, { policy }));
    expect(faults).toMatch(/^policy.oral:1: .*Project.users.*from bans\(.*from memberships\(/);
    expect(faults).toMatch(ADVICE);
    expect(valuesOf(read(later, { policy, reading: "ignore table bans;" }), "Project.users")).toEqual(
      members,
    );
  });

  it("is refused where a new table takes over a category, until that is ignored", () => {
    const policy = `${onStatus} permit User to read on Project when resource.status = draft;`;
    const later = { ...tables, statuses: "id,name / 1,draft / 2,live" };
    const states = { p1: "draft", p2: "live", p3: "live" };
    expect(valuesOf(read(tables, { policy }), "Project.status")).toEqual(states);
    const faults = refusal(() => read(later, { policy }));
    expect(faults).toMatch(/^policy.oral:1: .*Project.status with "draft"/);
    expect(faults).toMatch(ADVICE);
    expect(valuesOf(read(later, { policy, reading: "ignore table statuses;" }), "Project.status")).toEqual(
      states,
    );
  });

  it("does not mind rivals for a field that it does not use", () => {
    const policy = `${onStatus} permit User to read on Project when resource.status = draft;`;
    expect(read({ ...tables, bans: "project_id,user_id / p1,3" }, { policy }).classes).toContain(
      "status: Status",
    );
  });
});

import { expect, it } from "vitest";
import { read, refusal } from "./rows.js";

const teams = "id / red / blue";

it.each([
  ["bo,#UNKNOWN!", "User ann { teams: {red} }\nUser bo { teams: ? }"],
  ["#UNKNOWN!,blue", "User ann { teams: {red, ?} }\nUser bo { teams: ? }"],
])("a link %s leaves sets open", (row, expected) => {
  expect(
    read({ teams, users: "id / ann / bo", user_teams: `user_id,team_id / ann,red / ${row}` }).rows,
  ).toContain(expected);
});

it("a reference that is passed over is no value, even in a required field", () => {
  const model = "class Team {} class User { team: Team }";
  expect(read({ teams, users: "id,team / ann,red / bo,gone" }, { model, skipUnknown: true }).rows).toContain(
    "User bo {}",
  );
});

it("a group with unknown members is not expanded", () => {
  const tables = {
    groups: "id / g1",
    docs: "id / d1",
    users: "id,group / ann,g1 / bo,#UNKNOWN!",
    acl: "subject,resource,action / g1,d1,read",
  };
  expect(refusal(() => read(tables, { expandGroups: true }))).toContain('the group of User "bo" is unknown');
});

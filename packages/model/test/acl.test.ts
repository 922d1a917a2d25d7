import { describe, expect, it } from "vitest";
import { Acl, ObjectModel, resolveGrants, seededRandom } from "../src/index.js";
import { classes, messagesOf, object, objects } from "./clinic.js";

const grant = (subject, action, resource) => ({ subject, resource, action });

describe("Acl", () => {
  const acl = new Acl(objects, [
    grant(2, "write", 0),
    grant(0, "write", 1),
    grant(2, "read", 6),
    grant(2, "write", 0),
  ]);

  it("sorts grants and drops repeats", () => {
    expect([...acl]).toEqual([grant(0, "write", 1), grant(2, "read", 6), grant(2, "write", 0)]);
    expect([acl.size, acl.actions]).toEqual([3, ["read", "write"]]);
  });

  it("has its grants and no others", () => {
    const numbers = [...objects.all.keys()];
    const every = numbers.flatMap((s) =>
      ["other", "read", "write"].flatMap((a) => numbers.map((r) => grant(s, a, r))),
    );
    expect(every.filter((each) => acl.has(each))).toEqual([...acl]);
  });

  it("subtracts an ACL with other actions", () => {
    const other = new Acl(objects, [grant(2, "write", 0), grant(2, "share", 6)]);
    expect([...acl.without(other)]).toEqual([grant(0, "write", 1), grant(2, "read", 6)]);
    expect([...acl.without(acl)]).toEqual([]);
  });

  it("refuses a number that is no object", () => {
    expect(() => new Acl(objects, [grant(0, "read", 99)])).toThrow(RangeError);
  });

  it("resolves rows by id or Class:id, and reports those it cannot", () => {
    const shared = new ObjectModel(classes, [object("Note", "1"), object("Nurse", "1")]);
    const resolve = (subject, resource, action) =>
      resolveGrants(shared, [
        { file: "acl.csv", subjects: [subject], resources: [resource], actions: [action] },
      ]);
    expect([...resolve("Person:1", "Note:1", "read")]).toEqual([grant(1, "read", 0)]);
    expect(messagesOf(() => resolve("1", "ghost", ""))).toEqual([
      '"1" is ambiguous: write "Note:1" or "Nurse:1"',
      'unknown object "ghost"',
      "an action cannot be empty",
    ]);
  });
});

it("sorts a long, shuffled list of grants with repeats", () => {
  const random = seededRandom(1);
  const anObject = () => random.integer(0, objects.all.length - 1);
  const grants = Array.from({ length: 600 }, () => grant(anObject(), random.pick([..."dcbae"]), anObject()));
  const key = ({ subject, action, resource }) => `${100 + subject} ${action} ${100 + resource}`;
  const acl = new Acl(objects, grants);
  expect([...acl].map(key)).toEqual([...new Set(grants.map(key))].sort());
  expect(grants.filter((each) => !acl.has(each))).toEqual([]);
});

it("refuses more grants than its limit", () => {
  const endless = (add) => {
    for (let i = 0; i <= 100e6; i++) add(0, 1, "read");
  };
  expect(() => new Acl(objects, endless)).toThrow("more than the limit of 100,000,000 grants");
});

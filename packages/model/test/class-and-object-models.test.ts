import { describe, expect, it } from "vitest";
import { assemble, ClassModel, ObjectModel } from "../src/index.js";
import { classes, condition, declarations, declare, messagesOf, object, objects, rule } from "./clinic.js";

describe("classes", () => {
  it.each([
    ["declared twice", [declare("A"), declare("A")]],
    ["unknown parent class", [declare("A", {}, "B")]],
    ["inheritance cycle", [declare("A", {}, "A")]],
    ["unknown class or datatype", [declare("A", { f: "Bool" })]],
    [
      "already declared in A",
      [declare("A", { f: "A" }), declare("B", {}, "A"), declare("C", { f: "A" }, "B")],
    ],
    ['has the field "id" already', [declare("A", { id: "A" })]],
    ['only "id" has type String', [declare("A", { f: "String" })]],
    ["cannot hold a set", [declare("A", { f: "Boolean*" })]],
    ["is a datatype", [declare("Boolean")]],
    ["cannot name a class", [declare("two words")]],
    ["cannot name a field", [declare("A", { "a.b": "A" })]],
  ])("refuses: %s", (cause, given) => {
    expect(messagesOf(() => new ClassModel(given))).toEqual([expect.stringContaining(cause)]);
  });

  it("inherits at any depth", () => {
    const chain = Array.from({ length: 20_000 }, (_, i) => declare(`C${i + 1}`, {}, `C${i}`));
    const deep = new ClassModel([...chain, declare("C0", { f: "C0?" })]);
    expect(deep.field("C20000", "f").owner).toBe("C0");
    expect([deep.isA("C20000", "C0"), deep.isA("C0", "C20000")]).toEqual([true, false]);
    expect(new ObjectModel(deep, [object("C20000", "x", { f: "x" })]).instances("C0")).toHaveLength(1);
  });

  it("does not depend on the order of declaration", () => {
    expect(new ClassModel(declarations.toReversed()).names).toEqual(classes.names);
    expect(classes.lineage("Surgeon")).toEqual(["Surgeon", "Doctor", "Person"]);
  });
});

describe("objects", () => {
  it.each([
    ['did you mean "Team"?', [object("Taem", "a")]],
    ["empty id", [object("Team", "")]],
    ["duplicate id", [object("Person", "x"), object("Nurse", "x")]],
    ["unknown field", [object("Nurse", "x", { isTrainee: true })]],
    ["unknown Team object", [object("Nurse", "x", { team: "a" })]],
    ["unknown Doctor object", [object("Nurse", "x"), object("Note", "n", { author: "x" })]],
    ["one value, not a set", [object("Nurse", "x", { boss: ["x"] })]],
    ["a set, not one value", [object("Team", "a"), object("Nurse", "x", { teams: "a" })]],
    ["needs exactly one", [object("Surgeon", "x", { isTrainee: null })]],
    ["expected true or false", [object("Doctor", "x", { isTrainee: "yes" })]],
    ["given twice", [{ ...object("Nurse", "x"), fields: Array(2).fill(["boss", "x"]) }]],
  ])("refuses: %s", (cause, drafts) => {
    expect(messagesOf(() => new ObjectModel(classes, drafts))).toEqual([expect.stringContaining(cause)]);
  });

  it("counts descendants among a class's instances", () => {
    const ids = (name) => objects.instances(name).map(({ id }) => id);
    expect(["Person", "Doctor", "Surgeon"].map(ids)).toEqual([
      ["dan", "sue", "ned"],
      ["dan", "sue"],
      ["sue"],
    ]);
  });

  it("names each object unambiguously when trees share an id", () => {
    const shared = new ObjectModel(classes, [
      object("Note", "1"),
      object("Team", "1"),
      object("Team", "Note:1"),
    ]);
    const names = shared.all.map((_, number) => shared.nameOf(number));
    expect(names).toEqual(["Note:1", "Team:1", "Team:Note:1"]);
    expect(names.map((name) => shared.lookUp(name))).toEqual([[0], [1], [2]]);
  });

  it("warns of constants that name no object", () => {
    const { warnings } = assemble([
      { classes: declarations, objects: [object("Doctor", "dan", { isTrainee: undefined })] },
      { rules: [rule({ subjectCondition: [condition("id", "=", "don")] })] },
    ]);
    expect(warnings.map(({ message }) => message)).toEqual([
      'a rule names an unknown Person object "don"; did you mean "dan"?',
    ]);
  });
});

describe("an added field", () => {
  const made = () =>
    new ObjectModel(
      new ClassModel([
        { name: "A", fields: [] },
        { name: "B", parent: "A", fields: [{ name: "own", type: "A", multiplicity: "optional" }] },
      ]),
      ["A", "B"].map((className) => ({ className, id: className.toLowerCase(), fields: [] })),
    );
  const field = { owner: "A", name: "peers", type: "A", multiplicity: "many" };

  it.each([false, true])("is inherited, and listed unless hidden: %s", (isHidden) => {
    const objects = made();
    objects.addField({ ...field, isHidden }, (object) => (object === 1 ? ["b", "a"] : undefined));
    const { classes, all } = objects;
    expect(all.map(({ fields }) => fields.get("peers"))).toEqual([undefined, ["a", "b"]]);
    expect(classes.field("B", "peers").owner).toBe("A");
    expect([classes.fields("A").length, classes.declaration("A").fields.length]).toEqual(
      isHidden ? [0, 0] : [1, 1],
    );
  });

  it("is checked as any other", () => {
    expect(() => made().addField({ ...field, name: "own" }, () => [])).toThrow('has a field "own" already');
    expect(() => made().addField(field, () => ["c"])).toThrow('unknown A object "c"');
  });
});

it("tells where the input gave each object", () => {
  const places = [
    { file: "a.oral", line: 3, column: 7 },
    { file: "b.csv", line: 2 },
    { file: "c" },
    undefined,
  ];
  const drafts = places.map((at, i) => ({ className: "Doc", id: `d${9 - i}`, fields: [], at }));
  const objects = new ObjectModel(new ClassModel([{ name: "Doc", fields: [] }]), drafts);
  expect(drafts.map(({ id }) => objects.placeOf(objects.numberOf("Doc", id)))).toStrictEqual(places);
});

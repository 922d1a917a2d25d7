import { ClassModel, InputError, ObjectModel } from "../src/index.js";

const MULTIPLICITIES = { "?": "optional", "*": "many" };

export const declare = (name, fields = {}, parent = undefined) => ({
  name,
  parent,
  fields: Object.entries(fields).map(([field, type]) => ({
    name: field,
    type: type.replace(/[?*]$/, ""),
    multiplicity: MULTIPLICITIES[type.at(-1)] ?? "one",
  })),
});
export const object = (className, id, fields = {}) => ({ className, id, fields: Object.entries(fields) });
export const condition = (path, operator, value) => ({ path: path.split("."), operator, value });
export const constraint = (left, operator, right) => ({
  subjectPath: left ? left.split(".") : [],
  operator,
  resourcePath: right ? right.split(".") : [],
});
export const rule = (parts = {}) => ({
  subjectType: "Person",
  subjectCondition: [],
  resourceType: "Note",
  resourceCondition: [],
  constraint: [],
  actions: ["read"],
  ...parts,
});

export function messagesOf(step) {
  try {
    step();
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.diagnostics.map(({ message }) => message);
  }
}

export const declarations = [
  declare("Team"),
  declare("Person", { team: "Team?", teams: "Team*", boss: "Person?" }),
  declare("Doctor", { isTrainee: "Boolean" }, "Person"),
  declare("Surgeon", {}, "Doctor"),
  declare("Nurse", {}, "Person"),
  declare("Note", { author: "Doctor?", team: "Team?", teams: "Team*" }),
];
export const classes = new ClassModel(declarations);
export const objects = new ObjectModel(classes, [
  object("Team", "a"),
  object("Team", "b"),
  object("Surgeon", "sue", { isTrainee: false, team: "a", teams: ["b", "a"], boss: "dan" }),
  object("Doctor", "dan", { isTrainee: true, team: "b", teams: ["b"], boss: "sue" }),
  object("Nurse", "ned", { team: null, teams: [] }),
  object("Note", "full", { author: "sue", team: "a", teams: ["a"] }),
  object("Note", "blank"),
]);

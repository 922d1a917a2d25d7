import { parseOral, parsePolicy } from "@orebac/grammar";
import { ClassModel, checkRules } from "@orebac/model";

/** `Bot` has no `team`, so some guards make no sense for it. */
export const CLASSES = `use sets, negation;
class Team {}
class User { active: Boolean, staff: Boolean, team: Team }
class Bot { active: Boolean }
class Doc { open: Boolean, team: Team, owner: User }
class Page { open: Boolean, team: Team, owner: User }
`;

export const declared = parsePolicy(CLASSES).objects.classes;
export const inferred = new ClassModel(
  declared.names.map((name) => ({ ...declared.storedDeclaration(name), isInferred: true })),
  declared.language,
);

export const rulesIn = (text) => checkRules(declared, parseOral(text).rules);

const ATOMS = ["subject.active = true", "resource.open = true", 'resource.team in {permit, "} # {"}'];
const OF_USERS = ["subject.staff != true", "subject.team = resource.team", "subject = resource.owner"];

/** The atoms are few, so that many rules share them. */
export function randomRules(random, count) {
  const texts = Array.from({ length: count }, () => {
    const subject = random.pick(["User", "User", "User", "Bot"]);
    const atoms = [...ATOMS, ...(subject === "User" ? OF_USERS : [])].filter(() => random.integer(0, 9) < 6);
    const head = `permit ${subject} to a${random.integer(0, 999)} on ${random.pick(["Doc", "Doc", "Page"])}`;
    return atoms.length > 0 ? `${head} when ${atoms.join(" and ")};` : `${head};`;
  });
  return rulesIn(texts.join("\n"));
}

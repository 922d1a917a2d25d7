import { testRandom } from "./random-policy.js";

const CLASSES = `
class Team {} class Tag {} class Kind {}
class Person { team: Team, tags: Tag*, boss: Person?, clearance: NUMBER, address: ADDRESS }
class Folder { parent: Folder?, owner: Person }
class Doc { team: Team, kind: Kind, tags: Tag*, author: Person, folder: Folder, level: NUMBER, due: DATE }`;

/**
 * An office, as `.oral` text, for planting rules in. A datatype that is not among `datatypes` becomes a class with an
 * object for each value, so the same data can be mined without its plugin.
 */
export function officeText(seed, datatypes) {
  const random = testRandom(seed);
  const range = (count, name) => Array.from({ length: count }, (_, i) => name(i));
  const values = {
    Integer: range(8, (i) => i + 1),
    Date: range(24, (i) => `${2024 + Math.floor(i / 12)}-${String((i % 12) + 1).padStart(2, "0")}-01`),
    Address: range(36, (i) => `10.${i % 3}.${i % 4}.${i}`),
  };
  const [teams, tags, kinds] = [
    range(8, (i) => `team${i}`),
    range(6, (i) => `tag${i}`),
    range(7, (i) => `kind${i}`),
  ];
  const [people, folders] = [range(40, (i) => `p${i}`), range(25, (i) => `f${i}`)];
  const someTags = () => `{${random.sample(tags, random.integer(1, 3))}}`;
  const above = (names, i) => (i === 0 ? null : names[random.integer(Math.max(0, i - 6), i - 1)]);
  const objects = { Team: teams, Tag: tags, Kind: kinds, ...values };
  return [
    CLASSES.replaceAll("NUMBER", "Integer").replace("DATE", "Date").replace("ADDRESS", "Address"),
    ...Object.keys(values).flatMap((type) => (datatypes.includes(type) ? [] : `class ${type} {}`)),
    ...Object.entries(objects).flatMap(([type, ids]) =>
      datatypes.includes(type) ? [] : ids.map((id) => `${type} ${id} {}`),
    ),
    ...people.map(
      (id, i) => `Person ${id} { team: ${random.pick(teams)}, tags: ${someTags()}, boss: ${above(people, i)},
        clearance: ${random.pick(values.Integer)}, address: ${random.pick(values.Address)} }`,
    ),
    ...folders.map((id, i) => `Folder ${id} { parent: ${above(folders, i)}, owner: ${random.pick(people)} }`),
    ...range(
      60,
      (i) => `Doc d${i} { team: ${random.pick(teams)}, kind: ${random.pick(kinds)}, tags: ${someTags()},
        author: ${random.pick(people)}, folder: ${random.pick(folders)},
        level: ${random.pick(values.Integer)}, due: ${random.pick(values.Date)} }`,
    ),
    "",
  ].join("\n");
}

import { mine as cover } from "@orebac/cover";
import { Catalogue, defaultPathLimits, Evaluator } from "@orebac/evaluator";
import { mine as evolutionary } from "@orebac/evolutionary";
import { parsePolicy, printRules } from "@orebac/grammar";
import { mine as greedy } from "@orebac/greedy";
import { aclFromRows, ClassModel, objectsFromRows, seededRandom } from "@orebac/model";
import { describe, expect, it } from "vitest";

const rows = (count, fields = () => ({})) =>
  Array.from({ length: count }, (_, i) => ({ id: `x${i}`, ...fields(i) }));

const parameters = { populationSize: 20, searchGenerations: 20, improvementGenerations: 20 };

function objectsOf(isInferred, schema, rowsByClass) {
  const { classes } = parsePolicy(`use negation; ${schema}`).objects;
  const declarations = classes.names.map((name) => ({ ...classes.storedDeclaration(name), isInferred }));
  return objectsFromRows(new ClassModel(declarations, classes.language), rowsByClass);
}

async function minedText(mine, objects, pairs, options) {
  const grants = pairs.map(([user, doc]) => ({
    subject: `User:${user}`,
    resource: `Doc:${doc}`,
    action: "read",
  }));
  const { rules } = await mine(aclFromRows(objects, grants), options);
  return printRules(rules, objects.classes);
}

describe.each([
  { origin: "inferred tables", isInferred: true },
  { origin: "declared classes", isInferred: false },
])("on $origin, a switch overrides the default", ({ isInferred }) => {
  /** `isOn` tells from a search's outcome whether the switch was on. */
  async function expectOverride(name, isOn) {
    expect(await isOn({})).toBe(isInferred);
    expect(await isOn({ [name]: !isInferred })).toBe(!isInferred);
  }

  it.each(Object.entries({ cover, greedy, evolutionary }))("followRoutes, in %s", (_, mine) =>
    expectOverride("followRoutes", async (switches) => {
      const random = seededRandom(1);
      const Seat = rows(36, (i) => ({ user: `x${i % 12}`, doc: `x${random.integer(0, 11)}` }));
      const schema = "class User {} class Doc {} class Seat { user: User, doc: Doc }";
      const objects = objectsOf(isInferred, schema, { User: rows(12), Doc: rows(12), Seat });
      const pairs = Seat.map(({ user, doc }) => [user, doc]);
      const text = await minedText(mine, objects, pairs, { ...switches, parameters });
      return !text.includes(".id");
    }),
  );

  it("plausibleOnly", () =>
    expectOverride("plausibleOnly", (switches) => {
      const schema =
        "class User { team: Team } class Team { site: Site } class Site { city: City } class City {}";
      const objects = objectsOf(isInferred, schema, {
        User: rows(3, (i) => ({ team: `x${i}` })),
        Team: rows(3, (i) => ({ site: `x${i}` })),
        Site: rows(3, (i) => ({ city: `x${i}` })),
        City: rows(3),
      });
      const limits = { ...defaultPathLimits, maxSubjectPathLength: 4 };
      const atoms = new Catalogue(new Evaluator(objects), limits, switches).conditions("subject", "User");
      return !atoms.some(({ path, definition }) => path.length === 4 && definition.postfixForm);
    }));

  /** The rule for the users of some of the teams, which are labels. A longer path tells those users too. */
  function minedByTeam(teams, readers, switches) {
    const schema = `class User { team: Team, desk: Desk } class Team {} class Doc {}
      class Desk { site: Site } class Site { isOpen: Boolean }`;
    const reads = (i) => i % teams.length < readers;
    const User = rows(20, (i) => ({ team: teams[i % teams.length], desk: `x${i}` }));
    const objects = objectsOf(isInferred, schema, {
      User,
      Team: teams.map((id) => ({ id })),
      Doc: rows(1),
      Desk: rows(20, (i) => ({ site: `x${i}` })),
      Site: rows(20, (i) => ({ isOpen: reads(i) })),
    });
    const pairs = User.filter((_, i) => reads(i)).map(({ id }) => [id, "x0"]);
    return minedText(cover, objects, pairs, { ...switches, followRoutes: false });
  }

  it("chargeExtensions", () =>
    expectOverride("chargeExtensions", async (switches) => {
      const text = await minedByTeam(["a", "b", "c", "d"], 3, switches);
      return !text.includes("!=");
    }));

  it("chargeRowNumbers", () =>
    expectOverride("chargeRowNumbers", async (switches) => {
      const text = await minedByTeam(["1", "2", "3", "4"], 1, switches);
      return text.includes("isOpen");
    }));
});

import { Evaluator } from "@orebac/evaluator";
import { parsePolicy } from "@orebac/grammar";
import { leastWsc, Wsc } from "@orebac/metrics";
import { meaningOf } from "@orebac/model";
import { expect, it } from "vitest";
import { Synonyms } from "../src/gathering/synonyms.js";
import { Prices } from "../src/prices.js";

it("keeps the cheapest of the conditions that select the same objects", () => {
  const { objects, rules } = parsePolicy(`
    class Team { isOpen: Boolean } class User { team: Team, isNew: Boolean, isLead: Boolean }
    Team a { isOpen: true } Team b { isOpen: false }
    User u { team: a, isNew: true, isLead: true } User v { team: a, isNew: true, isLead: false }
    User w { team: b, isNew: false, isLead: false }
    permit User to read on Team when subject.team.isOpen = true;
    permit User to edit on Team when subject.isLead = true;
    permit User to join on Team when subject.isNew = true;`);
  const evaluator = new Evaluator(objects);
  const prices = new Prices(meaningOf(objects, rules), new Wsc(objects.classes), leastWsc);
  const atoms = rules.flatMap((rule) => evaluator.index(rule).subjectCondition);
  const kept = new Synonyms(evaluator, prices, "subject", "User").distinct(atoms);
  expect(kept.map(({ path }) => path.join("."))).toEqual(["isLead", "isNew"]);
});

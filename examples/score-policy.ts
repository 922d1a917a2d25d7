// Parses and scores a policy with four packages, and no container.
import { Evaluator } from "@orebac/evaluator";
import { parsePolicy } from "@orebac/grammar";
import { Wsc } from "@orebac/metrics";
import type { Acl } from "@orebac/model";

const { objects, rules } = parsePolicy(`
  class User {}
  class Doc { owner: User }
  User ann {}
  Doc memo { owner: ann }
  permit User to edit on Doc when subject = resource.owner;`);
const acl: Acl = new Evaluator(objects).grants(rules);
console.log(`grants: ${acl.size}, WSC: ${new Wsc(objects.classes).ofPolicy(rules)}`);

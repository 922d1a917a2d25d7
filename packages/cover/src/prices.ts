import type { ConditionAtom, IndexedRule, SearchSwitches } from "@orebac/evaluator";
import { switchesFor } from "@orebac/evaluator/internal";
import { namesIndividuals, type PolicyQuality, type Wsc } from "@orebac/metrics";
import { type Acl, isIdentityCondition, membersOf, oralParts } from "@orebac/model";
import { type Body, bodyOf, type Literal, literalsOf, ruleOf, stepsOf, type Types } from "./body.js";
import {
  ENTITY_CHARGE,
  EXTENSION_CHARGE,
  FEW_INSTANCES,
  FEW_LABELS,
  IDENTITY_CHARGE,
  SUBJECT_CHARGE,
} from "./parameters.js";

/** What rules cost the search: the policy-quality metric, plus charges for constants that name individuals. */
export class Prices {
  readonly #acl: Acl;
  readonly #wsc: Wsc;
  readonly #quality: PolicyQuality;
  readonly #given: SearchSwitches;
  readonly #chargesExtensions: boolean;
  readonly #classCharges = new Map<string, number>();
  readonly #isResource: Uint8Array;

  constructor(acl: Acl, wsc: Wsc, quality: PolicyQuality, switches: SearchSwitches = {}) {
    this.#acl = acl;
    this.#wsc = wsc;
    this.#quality = quality;
    this.#given = switches;
    this.#chargesExtensions = switchesFor(acl.objects.classes, switches).chargeExtensions;
    this.#isResource = new Uint8Array(acl.objects.all.length);
    for (let grant = 0; grant < acl.size; grant++) this.#isResource[acl.resourceOf[grant]] = 1;
  }

  ofRule(rule: IndexedRule): number {
    const cost = this.#quality.cost(rule, { wsc: this.#wsc.ofRule(rule) }) + this.charges(rule);
    if (!this.#chargesExtensions) return cost;
    return literalsOf(rule).reduce((sum, literal) => sum + this.#extra(literal), cost);
  }

  charges({ subjectCondition, resourceCondition }: Body): number {
    let sum = 0;
    for (const atom of subjectCondition) sum += this.#charge(atom);
    for (const atom of resourceCondition) sum += this.#charge(atom);
    return sum;
  }

  /** What a literal adds to a rule. It is above zero whatever the metric, so that a search leaves out what it can. */
  ofLiteral(types: Types, literal: Literal): number {
    const actions = [this.#acl.actions[0]];
    const alone = this.ofRule(ruleOf(bodyOf(types, [literal]), actions));
    const bare = this.ofRule(ruleOf(bodyOf(types, []), actions));
    return Math.max(alone - bare, 0.5) + this.#length(literal) / 1000;
  }

  /** Orders rules of equal cost, least first: by the instances of their classes, and then the steps in their paths. */
  tieBreak(body: Body): number[] {
    const { objects } = this.#acl;
    const names = [body.subjectType, body.resourceType];
    const [subjects, resources] = names
      .map((name) => objects.range(name))
      .map(({ start, end }) => end - start);
    const depth = names.reduce((sum, name) => sum + objects.classes.lineage(name).length, 0);
    return [
      subjects * resources,
      -depth,
      literalsOf(body).reduce((sum, literal) => sum + this.#length(literal), 0),
    ];
  }

  /** Steps. Of two routes that are as long, the one through smaller classes is less likely to be an accident. */
  #length(literal: Literal): number {
    return stepsOf(literal).reduce((sum, { field }) => {
      const { start, end } = field.isReference ? this.#acl.objects.range(field.type) : { start: 0, end: 0 };
      return sum + 1 + (32 - Math.clz32(end - start)) / 256;
    }, 0);
  }

  /** What a literal costs beyond its size. */
  surcharge(literal: Literal): number {
    return (literal.part === "constraint" ? 0 : this.#charge(literal.atom)) + this.#extra(literal);
  }

  /** What a literal pays for its extensions. */
  #extra(literal: Literal): number {
    if (!this.#chargesExtensions) return 0;
    const isExtension = !oralParts.operators.includes(literal.atom.definition);
    const uses = Number(isExtension) + stepsOf(literal).filter(({ modifier }) => modifier).length;
    return EXTENSION_CHARGE * uses;
  }

  #charge(atom: ConditionAtom): number {
    if (isIdentityCondition(atom)) return IDENTITY_CHARGE;
    if (namesIndividuals(atom, this.#acl)) return SUBJECT_CHARGE * membersOf(atom.value).length;
    const field = atom.operand.steps.at(-1)?.field;
    if (field?.isReference) return this.#classCharge(field.type) * membersOf(atom.value).length;
    // A date or amount that hardly repeats picks out an object as an id would. A threshold on it does not.
    const { column } = atom.operand;
    const values = atom.definition.condition?.selectsMembers ? column.distinct().length : 0;
    const isRare =
      values > FEW_LABELS || (values > FEW_INSTANCES && 2 * values > column.range.end - column.range.start);
    return isRare ? ENTITY_CHARGE * membersOf(atom.value).length : 0;
  }

  #classCharge(className: string): number {
    let charge = this.#classCharges.get(className);
    if (charge === undefined) {
      const { objects } = this.#acl;
      const { start, end } = objects.range(className);
      // A label has no fields, and is no resource.
      const isEntity =
        objects.classes.fields(className).length > 0 || this.#isResource.subarray(start, end).includes(1);
      // The numbers that a database gives its rows are others in the next database, however few the rows.
      const { chargeRowNumbers } = switchesFor(objects.classes.declaration(className), this.#given);
      const isNumbered = chargeRowNumbers && /^\d+$/.test(objects.all[start]?.id);
      charge = isNumbered || end - start > (isEntity ? FEW_INSTANCES : FEW_LABELS) ? ENTITY_CHARGE : 0;
      this.#classCharges.set(className, charge);
    }
    return charge;
  }
}

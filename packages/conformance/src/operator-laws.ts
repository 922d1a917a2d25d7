import {
  applyOperator,
  type ConditionForm,
  type Datatype,
  type Language,
  membersOf,
  type Operand,
  type Operator,
  type Random,
  type Scalar,
  setOf,
  type Value,
} from "@orebac/model";
import { ensure } from "./violation.js";

/** The values that a path of some type may have. */
interface Domain {
  readonly operand: Operand;
  readonly values: readonly Value[];
}

const IDS = ["a", "b", "c", "d"];

const overlap = (a: Value, b: Value): boolean => membersOf(a).some((member) => membersOf(b).includes(member));

/** Holds what each operator claims about itself against its `holds`, on random values of each type. */
export function checkOperatorLaws(
  language: Language,
  samples: Readonly<Record<string, readonly Scalar[]>>,
  random: Random,
): void {
  const scalars: [Omit<Operand, "multiplicity">, readonly Scalar[]][] = [
    [{ type: "String", isReference: false }, IDS],
    [{ type: "Thing", isReference: true }, IDS],
    ...language.datatypes.map((datatype): (typeof scalars)[number] => [
      { type: datatype.name, isReference: false },
      parseSamples(datatype, samples[datatype.name] ?? []),
    ]),
  ];
  for (const [kind, pool] of scalars) {
    const sets = pool.map(() => setOf(random.sample(pool, random.integer(1, 3))));
    const domains: Domain[] = [{ operand: { ...kind, multiplicity: "one" }, values: pool }];
    if (!language.datatype(kind.type)?.singleValued)
      domains.push({ operand: { ...kind, multiplicity: "many" }, values: sets });
    for (const operator of language.operators) {
      const converse = declaredConverse(operator, language);
      for (const left of domains) {
        if (!kind.isReference && operator.condition?.accepts(left.operand))
          checkCondition(operator, operator.condition, left, random);
        for (const right of domains) {
          checkConstraint(operator, left, right);
          if (converse) checkConverse(operator, converse, left, right);
        }
      }
    }
  }
}

function parseSamples(datatype: Datatype, samples: readonly Scalar[]): Scalar[] {
  const who = `datatype ${datatype.name}`;
  ensure(samples.length > 1, who, "`samples` needs two or more of its literals", samples);
  return setOf(
    samples.map((sample) => {
      const value = datatype.parse(String(sample));
      ensure(value !== undefined, who, "a sample must parse", sample);
      ensure(
        datatype.parse(String(value)) === value,
        who,
        "parse(String(value)) must give the value back",
        sample,
      );
      return value as Scalar;
    }),
  );
}

function checkCondition(
  operator: Operator,
  form: ConditionForm,
  { operand, values }: Domain,
  random: Random,
): void {
  const who = `operator ${operator.name}`;
  const chosen = random.sample(values, random.integer(1, 2));
  const tightest = form.tightest?.(chosen, values, operand) ?? [];
  for (const constant of tightest) {
    ensure(
      chosen.every((value) => operator.holds(value, constant)),
      who,
      "`tightest` must hold for the chosen values",
      { chosen, constant },
    );
  }
  const constants = [...form.candidates(values, operand), ...tightest];
  for (const constant of constants) {
    const isShaped = Array.isArray(constant) === (form.constant === "set") && membersOf(constant).length > 0;
    ensure(
      isShaped,
      who,
      `a constant must be ${form.constant === "set" ? "a non-empty set" : "a single value"}`,
      constant,
    );
    const other = random.pick(constants);
    const [merged, conjoined] = [form.merge?.(constant, other), form.conjoin?.(constant, other)];
    for (const value of values) {
      const example = { value, constant, other };
      const [one, two] = [operator.holds(value, constant), operator.holds(value, other)];
      ensure(typeof one === "boolean", who, "`holds` must give true or false", example);
      ensure(
        !form.selectsMembers || one === overlap(value, constant),
        who,
        "`selectsMembers` must agree with `holds`",
        example,
      );
      ensure(
        merged === undefined || !(one || two) || operator.holds(value, merged),
        who,
        "`merge` must hold where either does",
        example,
      );
      ensure(
        conjoined === undefined || operator.holds(value, conjoined) === (one && two),
        who,
        "`conjoin` must hold just where both do",
        example,
      );
    }
  }
}

function checkConstraint(operator: Operator, left: Domain, right: Domain): void {
  const form = operator.constraint;
  if (!form?.accepts(left.operand, right.operand)) return;
  const who = `operator ${operator.name}`;
  for (const a of left.values) {
    for (const b of right.values) {
      const holds = operator.holds(a, b);
      ensure(typeof holds === "boolean", who, "`holds` must give true or false", [a, b]);
      const agrees = form.whenOverlapping === "exactly" ? holds === overlap(a, b) : !holds || overlap(a, b);
      ensure(!form.whenOverlapping || agrees, who, "`whenOverlapping` must agree with `holds`", [a, b]);
      ensure(!form.isEquality || holds === (a === b), who, "`isEquality` must agree with `holds`", [a, b]);
    }
  }
}

function declaredConverse(operator: Operator, language: Language): Operator | undefined {
  // A modifier's copy of an operator, or one whose partner another plugin has replaced, declares nothing itself.
  const isReplaced = language.operators.some(
    (other) =>
      other.name === operator.converse &&
      language.extensionsFor(other).join() !== language.extensionsFor(operator).join(),
  );
  if (operator.converse === undefined || isReplaced) return undefined;
  const converse = language.converse(operator);
  ensure(
    converse.name === operator.converse,
    `operator ${operator.name}`,
    "`converse` must name an operator for constraints whose own `converse` names this one",
    operator.converse,
  );
  return converse;
}

function checkConverse(operator: Operator, converse: Operator, left: Domain, right: Domain): void {
  const who = `operator ${operator.name}`;
  const law = `its \`converse\`, ${converse.name}, must`;
  const accepts = operator.constraint?.accepts(left.operand, right.operand);
  ensure(
    accepts === converse.constraint?.accepts(right.operand, left.operand),
    who,
    `${law} accept the same paths, swapped`,
    [left.operand, right.operand],
  );
  if (!accepts) return;
  for (const a of [undefined, ...left.values]) {
    for (const b of [undefined, ...right.values]) {
      const agrees = applyOperator(operator, a, b) === applyOperator(converse, b, a);
      ensure(agrees, who, `${law} hold for the same values, swapped`, [a, b]);
    }
  }
}

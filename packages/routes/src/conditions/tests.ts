import type { Language, Operand, Operator } from "@orebac/model";
import type { Attribute, Test } from "./attribute.js";

/** The operators that a language has for the conditions on one kind of path. */
export interface Forms {
  /** Whether the path has one of some values, and its complement. */
  readonly member?: Operator;
  readonly nonMember?: Operator;
  /** Those that compare with one constant, as a threshold does. */
  readonly bounds: readonly Operator[];
}

export function formsOf({ operators }: Language, operand: Operand, values: Attribute["values"]): Forms {
  const fitting = operators.filter(({ condition }) => condition?.accepts(operand));
  const member = fitting.find(({ condition }) => condition?.selectsMembers);
  const bounds = fitting.filter(
    ({ condition, complementOf }) =>
      !complementOf &&
      !condition?.selectsMembers &&
      condition?.constant === "single" &&
      operand.multiplicity !== "many" &&
      condition.candidates(values.slice(0, 1), operand).includes(values[0]),
  );
  return { member, nonMember: member && fitting.find(({ complementOf }) => complementOf === member), bounds };
}

/** `operator` tests for these members, or is the complement of one that does. */
export function memberTest(attribute: Attribute, operator: Operator, codes: readonly number[]): Test {
  const named = codes.toSorted((a, b) => a - b);
  const accepts = new Uint8Array(attribute.values.length);
  for (const code of named) accepts[code] = 1;
  const members = named.map((code) => attribute.values[code]);
  const constant = operator.condition?.constant === "set" ? members : members[0];
  const key = `${attribute.key} ${operator.name} ${named}`;
  return {
    key,
    attribute,
    operator,
    constant,
    accepts,
    named,
    isNegated: operator.complementOf !== undefined,
  };
}

export function boundTest(attribute: Attribute, operator: Operator, code: number): Test {
  const constant = attribute.values[code];
  const accepts = Uint8Array.from(attribute.values, (value) => Number(operator.holds(value, constant)));
  const key = `${attribute.key} ${operator.name} ${code}`;
  return { key, attribute, operator, constant, accepts, named: [code], isNegated: false };
}

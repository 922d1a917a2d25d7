import { InputError, type Language, type Operator, quote } from "@orebac/model";
import { withPlugin } from "@orebac/model/internal";
import type { Operand } from "./operands.js";
import { chain } from "./syntax.js";

/** Expressions that must all hold. None is true, and `undefined` is false. */
export type Conjunction = readonly string[] | undefined;

type Translation = (left: Operand, right: Operand) => Conjunction;

const LINE_WIDTH = 90;

function anyOf(options: readonly Conjunction[]): Conjunction {
  const possible = options.filter((option) => option !== undefined);
  if (possible.length <= 1) return possible[0];
  if (possible.some((option) => option.length === 0)) return [];
  const texts = possible.map((option) => (option.length > 1 ? `(${chain(option, " && ")})` : option[0]));
  return [`(${chain(texts, texts.join().length > LINE_WIDTH ? " ||\n   " : " || ")})`];
}

/** Holds if `test` does on the parts of some class that both sides have. */
function onSharedParts(
  test: (left: string, right: string, type: string, operands: readonly [Operand, Operand]) => string,
): Translation {
  return (left, right) =>
    anyOf(
      [...left.parts].map(([type, ours]) =>
        right.parts.has(type)
          ? [test(ours, right.parts.get(type) as string, type, [left, right])]
          : undefined,
      ),
    );
}

/** The one member of a constant's part, if it has only one. */
function sole({ literals }: Operand, type: string): string | undefined {
  return literals?.get(type)?.length === 1 ? literals.get(type)?.[0] : undefined;
}

function equals(left: string, right: string): string {
  return right === "true" ? left : right === "false" ? `!${left}` : `${left} == ${right}`;
}

const compares = (symbol: string): Translation =>
  onSharedParts((left, right, type, [, operand]) => `${left} ${symbol} ${sole(operand, type) ?? right}`);

/** Each id is in the part for whichever class its object has. */
function includesEachId(whole: Operand, literals: ReadonlyMap<string, readonly string[]>): Conjunction {
  const [ids] = literals.values();
  return ids.flatMap(
    (_, at) =>
      anyOf([...literals].map(([type, members]) => [`${whole.parts.get(type)}.contains(${members[at]})`])) ??
      "false",
  );
}

/** In ORAL an empty set is part of nothing. */
const includesAll: Translation = (whole, part) => {
  if (part.literals && part.literals.size > 1) return includesEachId(whole, part.literals);
  const isFilled = part.literals ? [] : anyOf([...part.parts.values()].map((set) => [`!${set}.isEmpty()`]));
  const tests = [...part.parts].map(([type, set]) =>
    whole.parts.has(type) ? `${whole.parts.get(type)}.containsAll(${set})` : `${set}.isEmpty()`,
  );
  return isFilled && [...isFilled, ...tests];
};

const TRANSLATIONS: ReadonlyMap<string, Translation> = new Map<string, Translation>([
  ["equal", compares("==")],
  [
    "in",
    onSharedParts((left, right, type, [, set]) =>
      sole(set, type) ? equals(left, sole(set, type) as string) : `${right}.contains(${left})`,
    ),
  ],
  [
    "contains",
    onSharedParts((left, right, type, [, member]) => `${left}.contains(${sole(member, type) ?? right})`),
  ],
  ["supseteq", includesAll],
  ["subseteq", (left, right) => includesAll(right, left)],
  [
    "seteq",
    (left, right) => {
      const [one, other] = [includesAll(left, right), includesAll(right, left)];
      return one && other && [...one, ...other];
    },
  ],
  ["intersects", onSharedParts((left, right) => `${left}.containsAny(${right})`)],
  ["less", compares("<")],
  ["at-most", compares("<=")],
  ["greater", compares(">")],
  ["at-least", compares(">=")],
]);

/** A plugin's translation sees one expression a side, and as `holds` does, only sides that have a value. */
function ownTranslation({
  name,
  translations,
  condition,
  holdsWithoutValue,
}: Operator): Translation | undefined {
  const translate = translations?.cedar;
  if (!translate) return undefined;
  const refuse = (cause: string): never => {
    throw new InputError(`the operator ${quote(name)} cannot use its translation to Cedar: ${cause}`);
  };
  if (holdsWithoutValue) refuse("it holds without a value");
  const textOf = (side: Operand): string => {
    if (side.parts.size > 1) refuse("a side may hold objects of several classes");
    const [[type, text]] = side.parts;
    return (condition?.constant === "single" && sole(side, type)) || text;
  };
  return (left, right) => {
    const expression: unknown = translate(textOf(left), textOf(right));
    if (typeof expression !== "string" || expression.trim() === "") refuse("it gave no expression");
    const filled = [left, right].flatMap((side) => (side.isSet ? `!${textOf(side)}.isEmpty()` : []));
    return [...filled, `(${expression})`];
  };
}

/** @throws InputError for an operator that Cedar has no counterpart of. */
export function translateAtom(
  language: Language,
  name: string,
  lefts: readonly Operand[],
  rights: readonly Operand[],
): Conjunction {
  const operator = language.operator(name);
  if (operator.converseOf) return translateAtom(language, operator.converseOf.name, rights, lefts);
  const negated = operator.postfixForm?.mark === "(!=)" ? operator.postfixForm.operator : undefined;
  const base = negated === undefined ? operator : operator.complementOf;
  const translate = (base && ownTranslation(base)) ?? TRANSLATIONS.get(negated ?? operator.name);
  if (!translate)
    throw new InputError(
      `${withPlugin(language, base ?? operator)} has no translation to Cedar: give it translations.cedar, a function from the two sides to an expression`,
    );
  const holds = anyOf(
    lefts.flatMap((left) =>
      rights.map((right) => {
        const tests = translate(left, right);
        return tests && [...new Set([...left.guards, ...right.guards, ...tests])];
      }),
    ),
  );
  if (!negated) return holds;
  return holds ? (holds.length > 0 ? [`!(${chain(holds, " && ")})`] : undefined) : [];
}

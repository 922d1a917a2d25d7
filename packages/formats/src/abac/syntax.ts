import { InputError, type Location, Problems, quote } from "@orebac/model";
import type { AbacCondition, AbacEntity, AbacRule, AbacSide } from "@orebac/tables";

const WORD = "[^\\s,;(){}=[\\]>]+";
const IS_WORD = new RegExp(`^${WORD}$`);
const CONDITION = new RegExp(`^(${WORD})(?:\\s*([[\\]=])|\\s+(in|supseteq[lI]n)(?=[\\s{]))\\s*(.*)$`);
const CONSTRAINT = new RegExp(`^(${WORD})\\s*([=[\\]>])\\s*(${WORD})$`);

/** The lines of an `.abac` file, in the dialect of ABAC Lab or that of Xu and Stoller. */
export function parseAbac(text: string, file: string): { entities: AbacEntity[]; rules: AbacRule[] } {
  const problems = new Problems();
  const entities: AbacEntity[] = [];
  const rules: AbacRule[] = [];
  for (const [index, whole] of text.split(/\r\n|\r|\n/).entries()) {
    const at = { file, line: index + 1 };
    const line = whole.replace(/(^|[\s)])#.*/s, "$1").trim();
    if (line === "") continue;
    try {
      // Real files have a stray ";" or ")" at the end.
      const [, keyword, inside] =
        /^(\w+)\s*\(([^()]*)\)[\s;)]*$/.exec(line) ??
        fail("userAttrib(...), resourceAttrib(...) or rule(...)", line);
      if (keyword === "rule") rules.push(parseRule(inside, at));
      else if (keyword === "userAttrib" || keyword === "resourceAttrib")
        entities.push(parseEntity(keyword === "userAttrib" ? "user" : "resource", inside, at));
      else if (!/^unremovable\w*Attribs$/.test(keyword)) fail("userAttrib, resourceAttrib or rule", keyword);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.add(error.message, at);
    }
  }
  problems.throwIfAny();
  return { entities, rules };
}

function fail(expected: string, found: string): never {
  throw new InputError(`expected ${expected}, not ${quote(found)}`);
}

const word = (text: string): string => (IS_WORD.test(text) ? text : fail("a name or value", text));

/** The parts between commas that are outside braces. */
function conjuncts(text: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const piece of text.split(/([{},])/)) {
    depth += Number(piece === "{") - Number(piece === "}");
    if (piece === "," && depth === 0) parts.push("");
    else parts[parts.length - 1] += piece;
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

function parseSet(text: string, separator: RegExp = /[\s,]+/): string[] {
  const [, inside] = /^\{([^{}]*)\}$/.exec(text) ?? fail("a set in braces", text);
  return inside.split(separator).filter(Boolean).map(word);
}

function parseEntity(side: AbacSide, text: string, at: Location): AbacEntity {
  const [id = "", ...pairs] = conjuncts(text);
  const attributes = new Map<string, string | string[]>();
  for (const pair of pairs) {
    const [, left, right] = /^([^=]*)=(.*)$/s.exec(pair) ?? fail("attribute=value", pair);
    const [name, value] = [word(left.trim()), right.trim()];
    if (attributes.has(name)) throw new InputError(`attribute ${quote(name)} is given twice`);
    attributes.set(name, value.startsWith("{") ? parseSet(value) : word(value));
  }
  return { side, id: word(id), attributes, at };
}

function parseRule(text: string, at: Location): AbacRule {
  const parts = text.split(";").map((part) => part.trim());
  if (parts.length < 4 || parts.slice(4).some(Boolean))
    fail("user conditions; resource conditions; {actions}; constraints", text);
  const [user, resource] = parts.slice(0, 2).map((part) => conjuncts(part).map(parseCondition));
  const constraints = conjuncts(parts[3]).map((atom) => {
    const [, left, operator, right] =
      CONSTRAINT.exec(atom) ?? fail("two attributes with =, [, ] or > between", atom);
    return { user: left, operator, resource: right };
  });
  return { conditions: { user, resource }, actions: parseSet(parts[2]), constraints, at };
}

function parseCondition(text: string): AbacCondition {
  const [, attribute, symbol, name, right] =
    CONDITION.exec(text) ?? fail('a condition such as "position [ {nurse}"', text);
  if (name?.startsWith("supseteq")) {
    const [, inside] = /^\{(.*)\}$/s.exec(right) ?? fail("a set of sets", right);
    const sets = inside
      .split(/(?<=\})/)
      .map((set) => set.replace(/^[\s,]+/, ""))
      .filter(Boolean);
    return { attribute, isSuperset: true, sets: sets.map((set) => parseSet(set, /[\s,+]+/)) };
  }
  return {
    attribute,
    isSuperset: symbol === "]",
    sets: [right.startsWith("{") ? parseSet(right) : [word(right)]],
  };
}

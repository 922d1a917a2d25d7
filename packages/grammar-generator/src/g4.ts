import type { Side } from "@orebac/evaluator";
import { printCondition, printConstant, printConstraint } from "@orebac/grammar/printer";
import { type Atom, type DerivationTree, type Part, parts } from "./derivation-tree.js";
import type { RuleGrammar } from "./rule-grammar.js";

/** The grammar as the text of an ANTLR file. Its sentences are those of `printSentence`. */
export function printG4(grammar: RuleGrammar): string {
  const { catalogue, typePairs, actions } = grammar;
  const { names } = catalogue.evaluator.objects.classes;
  // ANTLR's names are ASCII, and the number keeps them apart.
  const nameOf = (className: string): string =>
    `${className.replace(/[^A-Za-z0-9]/g, "")}${names.indexOf(className)}`;
  const productions = new Map<string, string>();
  const sequence = (name: string, terminals: () => readonly string[]): string => {
    if (productions.has(name)) return name;
    const texts = terminals();
    productions.set(name, texts.map((_, i) => `${name}_${i + 1}`).join(" "));
    for (const [i, text] of texts.entries()) productions.set(`${name}_${i + 1}`, `${literal(text)} |`);
    return name;
  };
  const condition = (side: Side, className: string): string =>
    sequence(`cond_${side}_${nameOf(className)}`, () =>
      catalogue.conditions(side, className).map((atom) => terminal(grammar, `${side}Condition`, atom)),
    );
  const bodies = typePairs.map(([subjectType, resourceType]) => {
    const pair = `${nameOf(subjectType)}_${nameOf(resourceType)}`;
    productions.set(`rule_${pair}`, "");
    const symbols = [
      literal(subjectType),
      condition("subject", subjectType),
      literal(resourceType),
      condition("resource", resourceType),
      sequence(`cons_${pair}`, () =>
        catalogue.constraints(subjectType, resourceType).map((atom) => terminal(grammar, "constraint", atom)),
      ),
    ];
    productions.set(`rule_${pair}`, symbols.join(" ';' "));
    return `rule_${pair}`;
  });
  const action = actions.map((each) => literal(printConstant(each))).join(" | ");
  return [
    "// The rules for one input. A sentence is: subject type ; condition ; resource type ; condition ; constraint ; actions",
    "// Each atom stands in brackets, and atoms that give one path several values mean a set of constants.",
    "grammar Rules;",
    "",
    `start : ${bodies.map((body) => `${body} ';' act EOF`).join("\n      | ") || "EOF"} ;`,
    ...(action ? [`act : (${action})+ ;`] : []),
    ...[...productions].map(([name, body]) => `${name} : ${body} ;`),
    "",
    "SPACE : [ \\t\\r\\n]+ -> skip ;",
    "OTHER : . ;",
    "",
  ].join("\n");
}

/** The sentence that a tree derives. */
export function printSentence(tree: DerivationTree): string {
  const { grammar, subjectType, resourceType } = tree;
  const [subjects, resources, constraint] = parts.map((part) =>
    tree
      .choices(part)
      .filter((atom) => tree.has({ part, atom }))
      .map((atom) => terminal(grammar, part, atom))
      .join(" "),
  );
  return [
    subjectType,
    subjects,
    resourceType,
    resources,
    constraint,
    tree.actions.map(printConstant).join(" "),
  ].join(" ; ");
}

function terminal({ catalogue }: RuleGrammar, part: Part, atom: Atom): string {
  const { language } = catalogue.evaluator.objects.classes;
  const side = part === "subjectCondition" ? "subject" : "resource";
  return `[${"path" in atom ? printCondition(side, atom, language) : printConstraint(atom, language)}]`;
}

function literal(text: string): string {
  const escaped = text
    .replace(/['\\]/g, "\\$&")
    .replace(/[^ -~]/gu, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`);
  return `'${escaped}'`;
}

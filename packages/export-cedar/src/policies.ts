import { printRelation, printRule } from "@orebac/grammar/printer";
import type { Relation, Rule } from "@orebac/model";
import { type Conjunction, translateAtom } from "./atoms.js";
import type { Layout } from "./layout.js";
import { constantOperand, pathOperands } from "./operands.js";
import { chain, stringOf } from "./syntax.js";

/** A policy for each rule and each pair of classes under its types, below the rule as a comment. The definitions of the relations come first. */
export function writePolicies(
  layout: Layout,
  relations: readonly Relation[],
  rules: readonly Rule[],
): string {
  const blocks = rules.map((rule, index) => {
    const policies = layout.kindsOf(rule.subjectType).flatMap((subject) =>
      layout.kindsOf(rule.resourceType).flatMap((resource) => {
        const when = conditionOf(layout, rule, subject, resource);
        return when ? { principal: layout.typeName(subject), resource: layout.typeName(resource), when } : [];
      }),
    );
    const actions = rule.actions.map((action) => `Action::${stringOf(action)}`);
    const texts = policies.map(({ principal, resource, when }) =>
      [
        `@id("rule-${index + 1}${policies.length > 1 ? `-${principal}-${resource}` : ""}")`,
        "permit (",
        `  principal is ${principal},`,
        actions.length === 1 ? `  action == ${actions[0]},` : `  action in [${actions.join(", ")}],`,
        `  resource is ${resource}`,
        when.length === 0
          ? ");\n"
          : when.length === 1
            ? `)\nwhen { ${when[0]} };\n`
            : `)\nwhen {\n  ${chain(when, " &&\n  ")}\n};\n`,
      ].join("\n"),
    );
    return `${printRule(rule, layout.classes).replace(/^/gm, "// ")}\n${texts.join("\n")}`;
  });
  const definitions = relations.map((relation) => `// ${printRelation(relation, layout.classes)}\n`);
  return [...(relations.length > 0 ? [definitions.join("")] : []), ...blocks].join("\n");
}

function conditionOf(layout: Layout, rule: Rule, subject: string, resource: string): Conjunction {
  const { language } = layout.classes;
  const sides = [
    ["principal", subject, rule.subjectCondition],
    ["resource", resource, rule.resourceCondition],
  ] as const;
  const atoms = [
    ...sides.flatMap(([entity, className, condition]) =>
      condition.map(({ path, operator, value }) =>
        translateAtom(language, operator, pathOperands(layout, entity, className, path), [
          constantOperand(layout, className, path, value),
        ]),
      ),
    ),
    ...rule.constraint.map(({ subjectPath, operator, resourcePath }) =>
      translateAtom(
        language,
        operator,
        pathOperands(layout, "principal", subject, subjectPath),
        pathOperands(layout, "resource", resource, resourcePath),
      ),
    ),
  ];
  return atoms.every((atom) => atom !== undefined) ? [...new Set(atoms.flat())] : undefined;
}

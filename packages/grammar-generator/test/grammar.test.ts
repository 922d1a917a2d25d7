import { Catalogue, Evaluator } from "@orebac/evaluator";
import { parsePolicy } from "@orebac/grammar";
import { DerivationTree, Deriver, printG4, printSentence, RuleGrammar } from "@orebac/grammar-generator";
import { checkRules, meaningOf, normalizeRule } from "@orebac/model";
import { CharStream, CommonTokenStream } from "antlr4ng";
import { describe, expect, it } from "vitest";
import { forRandomPolicies, testRandom } from "../../../test/support/random-policy.js";
import { swept } from "../../../test/support/sweep.js";
// antlr-ng's main entry does not load under Node 20.
import { Tool } from "../node_modules/antlr-ng/dist/src/Tool.js";
import { Grammar } from "../node_modules/antlr-ng/dist/src/tool/Grammar.js";

const { objects, rules } = parsePolicy(`
  class Team {} class Person { team: Team } class Chef extends Person { senior: Boolean }
  class Menu { teams: Team* }
  Team red {} Team "Zoë's" {} Team blue {}
  Person ann { team: red } Chef bo { team: "Zoë's", senior: true } Chef cy { team: blue, senior: false }
  Menu m1 { teams: {red} } Menu m2 { teams: {red, "Zoë's"} }
  permit Person to read, "sign off" on Menu when subject.team in {red, "Zoë's"} and subject.team in resource.teams;`);
const grammarOf = (acl) => new RuleGrammar(Catalogue.forAcl(new Evaluator(acl.objects), acl), acl);
const grammar = grammarOf(meaningOf(objects, rules));

describe("the grammar as ANTLR text", () => {
  const loaded = new Grammar(printG4(grammar));
  const tool = new Tool();
  tool.toolParameters = { grammarFiles: [], outputDirectory: "." };
  tool.process(loaded, false);
  const accepts = (sentence) => {
    const lexer = loaded.createLexerInterpreter(CharStream.fromString(sentence));
    const parser = loaded.createParserInterpreter(new CommonTokenStream(lexer));
    parser.removeErrorListeners();
    parser.parse(loaded.getRule("start").index);
    return parser.numberOfSyntaxErrors === 0;
  };

  it("loads, and accepts random derivations", () => {
    expect(tool.errorManager.errors).toBe(0);
    const deriver = new Deriver(grammar, testRandom(1));
    const sentences = Array.from({ length: 100 }, () => printSentence(deriver.rule()));
    expect(new Set(sentences).size).toBeGreaterThan(80);
    expect(sentences.filter((sentence) => !accepts(sentence))).toEqual([]);
  });

  it.each([
    ["Chef ; [subject.senior = true] ; Menu ; ; ; read", true],
    ["Person ; [subject.senior = true] ; Menu ; ; ; read", false],
    ["Person ; [subject.team = red] ; Menu ; ; ; read", true],
    ["Person ; [subject.team = green] ; Menu ; ; ; read", false],
    ["Person ; ; Menu ; ; ; burn", false],
  ])("%s: %s", (sentence, accepted) => expect(accepts(sentence)).toBe(accepted));
});

it("splits a set of constants into leaves, and joins them again", () => {
  const tree = DerivationTree.of(grammar, rules[0]);
  expect(tree.atomsOf("subjectCondition")).toHaveLength(2);
  expect(normalizeRule(tree.toRule())).toEqual(rules[0]);
});

it("refuses edits that the grammar cannot derive", () => {
  const senior = grammar.catalogue.conditions("subject", "Chef").find(({ path }) => path[0] === "senior");
  const leaf = { part: "subjectCondition", atom: senior };
  expect(() => DerivationTree.bare(grammar, "Person", "Menu", ["read"]).with(leaf)).toThrow("no such atom");
  const chef = DerivationTree.bare(grammar, "Chef", "Menu", ["read"]).with(leaf);
  expect(chef.withTypes("Person", "Menu")).toBeUndefined();
  expect(() => chef.withActions(["burn"])).toThrow("actions");
  expect(DerivationTree.isWellFormed({ ...chef }, grammar)).toBe(false);
});

it("derives well-formed rules that cover the focus, and that give their tree back", () =>
  forRandomPolicies(swept(40), {}, ({ objects, rules }, seed) => {
    const acl = meaningOf(objects, rules);
    if (acl.size === 0) return;
    const own = grammarOf(acl);
    const focus = acl.grant(0);
    const tree = new Deriver(own, testRandom(seed), focus).rule();
    const [rule] = checkRules(objects.classes, [tree.toRule()]);
    expect(meaningOf(objects, [rule]).has({ ...focus, action: rule.actions[0] })).toBe(true);
    expect(printSentence(DerivationTree.of(own, rule))).toBe(printSentence(tree));
  }));

import { Evaluator } from "@orebac/evaluator";
import { parsePolicy } from "@orebac/grammar";
import { Language, meaningOf } from "@orebac/model";
import { expect, it } from "vitest";
import { testRandom } from "../../../test/support/random-policy.js";
import closure from "../../plugin-closure/src/index.js";
import { Walker } from "../src/routes/frontier.js";
import { Hops } from "../src/routes/hop.js";

const upTo = (count) => [...Array(count).keys()];
const SIZE = 420;

/** The links of each node. All shapes are deep enough to be indexed. */
const SHAPES = {
  "a tree": (n, random) => (n === 0 ? [] : [n % 20 === 0 ? Math.max(0, n - random.integer(1, 3)) : n - 1]),
  "a DAG": (n, random) => (n < 3 ? [] : [n - random.integer(1, 3), n - random.integer(1, 3), n >> 1]),
  cycles: (n, random) =>
    n === 0 ? [] : [n - 1, ...(n % 9 === 0 ? [(n + random.integer(0, 6)) % SIZE] : [])],
};

function policyOf(shape, rules, { modifiers = closure.pathModifiers, unknown = false } = {}) {
  const random = testRandom(1);
  const some = () => `n${random.integer(0, SIZE - 1)}`;
  const nodes = upTo(SIZE).map((n) => {
    const links = `{${[...new Set(SHAPES[shape](n, random))].map((other) => `n${other}`).join(", ")}}`;
    const owner = unknown && n === 300 ? ", owner: ?" : n % 100 === 50 ? `, owner: u${n % 3}` : "";
    const tag = unknown && n === 330 ? "?" : `t${n % 300}`;
    return `Node n${n} { links: ${unknown && n === 360 ? "?" : links}, tag: ${tag}${owner} }`;
  });
  const users = upTo(3).map(
    (n) => `User u${n} { home: ${some()}, pins: {${some()}, n${n}}, tag: t${99 * n} }`,
  );
  const text = `class Tag {} ${upTo(300)
    .map((n) => `Tag t${n} {}`)
    .join(" ")}
    class User { home: Node, pins: Node*, tag: Tag } class Node { links: Node*, tag: Tag, owner: User? }
    ${[...nodes, ...users].join("\n")} ${rules.map((rule) => `permit User to read on Node when ${rule};`).join("\n")}`;
  return parsePolicy(text, { language: Language.oral({ pathModifiers: modifiers }) });
}

const RULES = [
  "subject in resource.links*.owner",
  "subject.home in resource.links+",
  "subject.tag in resource.links.links*.tag",
  "subject.pins.links+ contains resource",
  "resource.links+.tag contains t120",
];
const unclaimed = closure.pathModifiers.map((each) => ({ ...each, reachesAllFrom: undefined }));

it.each(Object.keys(SHAPES))("on %s, the index gives what walking from each object gives", (shape) => {
  const [indexed, walked] = [closure.pathModifiers, unclaimed].map((modifiers) => {
    const { objects, rules } = policyOf(shape, RULES, { modifiers, unknown: shape !== "a tree" });
    const evaluator = new Evaluator(objects);
    const joining = new Evaluator(objects, { maxMatrixPairs: 0 });
    const columns = ["links*", "links+", "links+.tag", "links*.owner"].map(
      (path) => evaluator.path("Node", path.split(".")).column,
    );
    const { start } = objects.range("Node");
    const walker = new Walker(objects.all.length);
    const origins = walker.start([start + 7, start + 200, start + 405]);
    const frontiers = new Hops(evaluator).from("Node").map((hop) => {
      const { objects: reached, masks } = walker.follow(origins, hop);
      return Array.from(reached, (object, i) => `${object}:${masks[8 * i]}`).sort();
    });
    const results = JSON.stringify({
      grants: rules.flatMap((rule) => [evaluator, joining].map((each) => [...each.grants([rule])])),
      sets: columns.map((column) => upTo(SIZE).map((n) => column.members(column.at(start + n)))),
      unknown: columns.map((column) => column.unknown?.toArray()),
      frontiers,
    });
    return { results, isIndexed: columns.slice(0, 2).every(({ tape }) => tape) };
  });
  expect([indexed.isIndexed, walked.isIndexed, indexed.results === walked.results]).toEqual([
    true,
    false,
    true,
  ]);
});

it("walks a modifier whose claim to be a closure is false", () => {
  const modifiers = [{ ...closure.pathModifiers[0], follow: (start, next) => [start, ...next(start)] }];
  const { objects, rules } = policyOf("a tree", [RULES[0]], { modifiers });
  expect([...new Evaluator(objects).grants(rules)]).toEqual([...meaningOf(objects, rules)]);
});

it("walks a modifier that reaches more than it claims", () => {
  const modifiers = [{ ...closure.pathModifiers[0], reachesAllFrom: 1 }];
  const { objects, rules } = policyOf("a tree", ["subject.home in resource.links*"], { modifiers });
  expect([...new Evaluator(objects).grants(rules)]).toEqual([...meaningOf(objects, rules)]);
});

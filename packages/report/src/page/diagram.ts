import dagre from "@dagrejs/dagre";
import type { IndexedRule } from "@orebac/evaluator";
import { printCondition } from "@orebac/grammar/printer";
import { type ClassModel, type Field, type Relation, Reliance } from "@orebac/model";
import { type Html, html } from "./html.js";

interface Point {
  readonly x: number;
  readonly y: number;
}

interface Box {
  readonly key: string;
  readonly title: string;
  /** Each line is a part of its own, or belongs to the box. */
  readonly lines: readonly { readonly key: string; readonly text: string }[];
  readonly isRelation?: boolean;
}

interface Edge {
  readonly key: string;
  readonly from: string;
  readonly to: string;
  readonly label: string;
}

/** With more classes and fields than this, only those that rules use are drawn; and with more of those, none. */
const MAX_PARTS = 400;
/** An upright diagram wider than this, in pixels, would not fit its column even when shrunk. */
const MAX_UPRIGHT_WIDTH = 680;
/** Each takes a layout, and some kilobytes. Later rules are marked in the whole diagram. */
const MAX_CLOSE_UPS = 100;
const MAX_FILTER_LENGTH = 48;
const CHARACTER = 7.3;
const LINE = 17;
const MARKS = { one: "", optional: "?", many: "*" };

const keyOf = ({ owner, name }: Field | Relation): string => `${owner}.${name}`;
const labelOf = ({ name, multiplicity }: Field): string => name + MARKS[multiplicity];
const widthOf = (texts: readonly string[]): number =>
  CHARACTER * Math.max(...texts.map((text) => text.length));

/** The parts of the diagram that a rule's paths pass: classes, fields, and the inheritance between. */
export function partsOf(rule: IndexedRule, classes: ClassModel): string[] {
  const paths = [
    ...[
      ...rule.subjectCondition.map(({ operand }) => operand),
      ...rule.constraint.map(({ left }) => left),
    ].map((path) => ({ from: rule.subjectType, path })),
    ...[
      ...rule.resourceCondition.map(({ operand }) => operand),
      ...rule.constraint.map(({ right }) => right),
    ].map((path) => ({ from: rule.resourceType, path })),
  ];
  const parts = new Set([rule.subjectType, rule.resourceType]);
  for (const { from, path } of paths) {
    let at = from;
    for (const { field } of path.steps) {
      for (; at !== field.owner; at = classes.parent(at) as string)
        parts.add(`${at}^`).add(classes.parent(at) as string);
      parts.add(keyOf(field));
      at = field.type;
      if (field.isReference) parts.add(at);
    }
  }
  // A relation may be defined by others, which no path of the rule passes.
  for (const field of new Reliance(classes, [rule]).fields) {
    if (!field.relation) continue;
    parts.add(field.owner).add(keyOf(field));
    if (field.isReference) parts.add(field.type);
  }
  return [...parts];
}

/** A relation is drawn as its owner, an arrow to a box of the rows and their filter, and an arrow on to the members. */
function relationShapes(field: Field, classes: ClassModel): { box: Box; edges: Edge[] } {
  const { source, link, conditions, target } = field.relation as Relation;
  const key = keyOf(field);
  const texts = [
    `${link} ${classes.field(source, link)?.multiplicity === "many" ? "contains" : "="} this`,
    ...conditions.map((atom) => printCondition("subject", atom, classes.language).replace("subject.", "")),
    ...(field.isReference ? [] : [`→ ${target.join(".")}`]),
  ];
  const cut = (text: string): string =>
    text.length > MAX_FILTER_LENGTH ? `${text.slice(0, MAX_FILTER_LENGTH - 1)}…` : text;
  return {
    box: { key, title: source, lines: texts.map((text) => ({ key, text: cut(text) })), isRelation: true },
    edges: [
      { key, from: field.owner, to: key, label: labelOf(field) },
      ...(field.isReference ? [{ key, from: key, to: field.type, label: target.join(".") || "itself" }] : []),
    ],
  };
}

/**
 * The class model, given the parts of each rule. If it is too large to read at once, each rule has a close-up of its
 * own parts too, since those may lie at opposite ends of the whole.
 */
export function diagramsOf(classes: ClassModel, partsOfRules: readonly (readonly string[])[]): Html {
  const whole = drawing(classes, new Set(partsOfRules.flat()), false);
  if (!whole) return html`<p>The class model is empty, or too large to draw.</p>`;
  const distinct = whole.isLarge ? [...new Set(partsOfRules.map((parts) => parts.join(" ")))] : [];
  const closeUps = distinct
    .slice(0, MAX_CLOSE_UPS)
    .map(
      (parts) =>
        html`<template data-parts="${parts}">${drawing(classes, new Set(parts.split(" ")), true)?.svg}</template>`,
    );
  return html`<div class="pan" tabindex="0" role="group" aria-label="Diagram; the arrow keys scroll it">${whole.svg}</div>${closeUps}`;
}

/** SVG, laid out by dagre. */
function drawing(
  classes: ClassModel,
  used: ReadonlySet<string>,
  isCloseUp: boolean,
): { svg: Html; isLarge: boolean } | undefined {
  const declared = classes.names.flatMap((name) =>
    classes.fields(name).filter(({ owner }) => owner === name),
  );
  const all = declared.filter(({ relation }) => !relation);
  const relations = declared
    .filter((field) => field.relation && used.has(keyOf(field)))
    .map((field) => relationShapes(field, classes));
  const isDrawn = (key: string): boolean =>
    (!isCloseUp && classes.names.length + all.length + relations.length <= MAX_PARTS) || used.has(key);
  const [names, fields] = [classes.names.filter(isDrawn), all.filter((field) => isDrawn(keyOf(field)))];
  if (names.length === 0 || names.length + fields.length + relations.length > MAX_PARTS) return undefined;

  // Nodes go by number, since a class may be called anything.
  const graph = new dagre.graphlib.Graph({ multigraph: true }).setGraph({
    nodesep: 18,
    ranksep: 36,
    edgesep: 12,
    marginx: 12,
    marginy: 12,
  });
  const nodes: Box[] = [
    ...names.map((name) => ({
      key: name,
      title: name,
      lines: fields
        .filter(({ owner, isReference }) => owner === name && !isReference)
        .map((field) => ({ key: keyOf(field), text: labelOf(field) })),
    })),
    ...relations.map(({ box }) => box),
  ];
  const nodeOf = (key: string): string => String(nodes.findIndex((node) => node.key === key));
  for (const { key, title, lines } of nodes)
    graph.setNode(nodeOf(key), {
      width: widthOf([title, ...lines.map(({ text }) => text)]) + 20,
      height: LINE * (lines.length + 1) + 12,
    });
  const edges: Edge[] = [
    ...relations.flatMap((shapes) => shapes.edges),
    ...fields
      .filter(({ isReference }) => isReference)
      .map((field) => ({ key: keyOf(field), from: field.owner, to: field.type, label: labelOf(field) })),
    ...names
      .filter((name) => names.includes(classes.parent(name) ?? ""))
      .map((name) => ({ key: `${name}^`, from: name, to: classes.parent(name) as string, label: "" })),
  ];
  for (const [i, { from, to, label }] of edges.entries())
    graph.setEdge(
      nodeOf(from),
      nodeOf(to),
      { width: widthOf([label]), height: label ? 14 : 0, labelpos: "c" },
      `e${i}`,
    );
  dagre.layout(graph);
  if (!isCloseUp && (graph.graph().width ?? 0) > MAX_UPRIGHT_WIDTH)
    dagre.layout(graph.setGraph({ ...graph.graph(), rankdir: "LR" }));

  const round = Math.round;
  const arrows = edges.map(({ key, from, to, label }, i) => {
    const { points, x, y } = graph.edge(nodeOf(from), nodeOf(to), `e${i}`) as Point & { points: Point[] };
    const box = graph.node(nodeOf(from));
    const line = from === to ? loopAt(box, { x, y }) : curveThrough(points);
    return html`<g data-part="${key}" class="${label ? "edge" : "edge inherits"}"><path d="${line}"/>${label && html`<text x="${round(x)}" y="${round(y + 4)}">${label}</text>`}</g>`;
  });
  const boxes = nodes.map(({ key, title, lines, isRelation }) => {
    const { x, y, width, height } = graph.node(nodeOf(key));
    const top = round(y - height / 2);
    const rows = lines.map(
      (line, i) =>
        html`<text data-part="${line.key}" x="${round(x)}" y="${top + LINE * (i + 2) + 1}">${line.text}</text>`,
    );
    return html`<g data-part="${key}" class="${isRelation ? "node rows" : "node"}"><rect x="${round(x - width / 2)}" y="${top}" width="${round(width)}" height="${height}" rx="5"/><text class="name" x="${round(x)}" y="${top + LINE + 1}">${title}</text></g>${rows}`;
  });
  const { width = 0, height = 0 } = graph.graph();
  const svg = html`<svg id="diagram" style="--width: ${round(width + 24)}px" viewBox="0 0 ${round(width + 24)} ${round(height)}" role="img" aria-label="The class model. The selected rule's paths are marked.">
<marker id="arrow" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="8" markerHeight="8" markerUnits="userSpaceOnUse" orient="auto"><path d="M0 0L8 4L0 8z"/></marker>${arrows}${boxes}</svg>`;
  return { svg, isLarge: Math.max(width, height) > MAX_UPRIGHT_WIDTH };
}

function curveThrough(points: readonly Point[]): string {
  const at = ({ x, y }: Point): string => `${Math.round(x)} ${Math.round(y)}`;
  const between = (a: Point, b: Point): string => at({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
  const bends = points
    .slice(1, -1)
    .map((point, i) => `L${between(points[i], point)}Q${at(point)} ${between(point, points[i + 2])}`);
  return `M${at(points[0])}${bends.join("")}L${at(points[points.length - 1])}`;
}

/** From the side of a box that faces the label, round the label's place and back. */
function loopAt(box: Point & { readonly width: number; readonly height: number }, label: Point): string {
  const isBeside = Math.abs(label.x - box.x) > Math.abs(label.y - box.y);
  const at = (out: number, across: number): Point =>
    isBeside
      ? { x: box.x + box.width / 2 + out, y: box.y + across }
      : { x: box.x + across, y: box.y + box.height / 2 + out };
  const reach = isBeside ? label.x - box.x - box.width / 2 : label.y - box.y - box.height / 2;
  return curveThrough([at(0, -6), at(reach, -18), at(reach, 18), at(0, 6)]);
}

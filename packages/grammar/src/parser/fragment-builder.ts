import {
  type ClassDeclaration,
  type ConditionDraft,
  type ConstraintDraft,
  type Expectation,
  type ExpectedField,
  type FieldDeclaration,
  type FieldEntry,
  type Fragment,
  type GrantsReading,
  type IgnoredTable,
  InputError,
  joinPreambles,
  type Location,
  type Multiplicity,
  type ObjectDraft,
  type Problems,
  quote,
  type RelationDraft,
  type RuleDraft,
} from "@orebac/model";
import { converseSpelling } from "@orebac/model/internal";
import type { ParserRuleContext, TerminalNode, Token } from "antlr4ng";
import { OralLexer } from "../generated/OralLexer.js";
import type {
  AtomContext,
  ClassDeclarationContext,
  ExpectationContext,
  FieldContext,
  FilterContext,
  IgnoringContext,
  MembersContext,
  ObjectDeclarationContext,
  OperatorContext,
  PathContext,
  PermissionContext,
  RelationContext,
  SetContext,
  StatementContext,
} from "../generated/OralParser.js";
import { readGrantsReading } from "./grants-reader.js";
import { MAX_CHARACTERS } from "./limits.js";
import { startOf } from "./location.js";
import { PhraseCursor } from "./phrase-cursor.js";
import { readClassHead, readFieldSource } from "./source-reader.js";
import { textOf } from "./text.js";

const MULTIPLICITIES: Partial<Record<string, Multiplicity>> = { "": "one", "?": "optional", "*": "many" };

export type AtomDrafts = Pick<RuleDraft, "subjectCondition" | "resourceCondition" | "constraint">;

/** Turns parse trees into the model's drafts. */
export class FragmentBuilder {
  readonly #classes: ClassDeclaration[] = [];
  readonly #objects: ObjectDraft[] = [];
  readonly #rules: RuleDraft[] = [];
  readonly #expectations: Expectation[] = [];
  readonly #ignoredTables: IgnoredTable[] = [];
  readonly #grantsReadings: GrantsReading[] = [];
  readonly #extensions: { name: string; at: Location }[] = [];
  readonly #relations: RelationDraft[] = [];
  /** Those of the open blocks, from the outermost. `length` is in characters. */
  readonly #guards: { readonly atoms: AtomDrafts; readonly length: number }[] = [];
  /** The characters that the rules so far would gain, if their guards were written out. */
  #implied = 0;
  readonly #file: string;
  readonly #problems: Problems;

  constructor(file: string, problems: Problems) {
    this.#file = file;
    this.#problems = problems;
  }

  get fragment(): Fragment {
    const preamble = joinPreambles([
      {
        extensions: this.#extensions,
        expectations: this.#expectations,
        ignoredTables: this.#ignoredTables,
        relations: this.#relations,
      },
    ]);
    const readings = this.#grantsReadings.length > 0 && { grantsReadings: this.#grantsReadings };
    return { classes: this.#classes, objects: this.#objects, preamble, rules: this.#rules, ...readings };
  }

  add(statement: StatementContext): void {
    const declaration = statement.classDeclaration();
    const object = statement.objectDeclaration();
    const permission = statement.permission();
    const expectation = statement.expectation();
    const relation = statement.relation();
    const ignoring = statement.ignoring();
    const guard = statement.blockStart()?.guard();
    if (guard) this.#guards.push({ atoms: this.atoms(guard.atom()), length: lengthOf(guard) });
    if (statement.CLOSE()) this.#guards.pop();
    for (const label of statement.usage()?.label() ?? [])
      this.#extensions.push({ name: this.#text(label), at: this.#at(label) });
    if (relation) this.#relations.push(this.#relation(relation));
    if (expectation) this.#expectations.push(this.#expectation(expectation));
    const reading = this.#phrase(statement.grantsReading(), (cursor) =>
      readGrantsReading(cursor, this.#problems),
    );
    if (reading) this.#grantsReadings.push(reading);
    if (ignoring) this.#ignoreTables(ignoring);
    if (declaration) this.#classes.push(this.#class(declaration));
    if (object) this.#objects.push(this.#object(object));
    if (permission) this.#rules.push(this.#rule(permission));
  }

  #expectation(node: ExpectationContext): Expectation {
    const word = this.#text(node);
    if (word !== "expect")
      this.#problems.add(`only "expect" can stand before "class", not ${quote(word)}`, this.#at(node));
    const head = this.#phrase(node.classHead(), readClassHead);
    const fields: ExpectedField[] = [];
    const ignored: string[] = [];
    for (const member of node.expectedMembers().expectedMember()) {
      const field = member.field();
      if (field) {
        const declared = this.#field(field);
        const source = this.#phrase(member.fieldSource(), readFieldSource);
        fields.push(source ? { ...declared, source } : declared);
        continue;
      }
      const column = member.word() as ParserRuleContext;
      if (this.#text(member) === "ignore") ignored.push(this.#text(column));
      else this.#problems.add(`expected ":", but found ${quote(this.#text(column))}`, this.#at(column));
    }
    const name = node.name();
    return {
      name: name.getText(),
      ...head,
      fields,
      ...(ignored.length > 0 && { ignored }),
      at: this.#at(name),
    };
  }

  /** A fault ends the reading of its own phrase only. */
  #phrase<T>(node: ParserRuleContext | null, read: (cursor: PhraseCursor) => T): T | undefined {
    if (!node) return undefined;
    const cursor = new PhraseCursor(node, this.#file, this.#problems);
    try {
      return read(cursor);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // `add` gives up on a file with too many faults, where `attempt` would go on to its end.
      for (const { message, at } of error.diagnostics) this.#problems.add(message, at);
      return undefined;
    }
  }

  #ignoreTables(node: IgnoringContext): void {
    const word = node.NAME().symbol;
    if (word.text !== "table")
      this.#problems.add(`expected "table", but found ${quote(word.text ?? "")}`, startOf(word, this.#file));
    for (const table of node.word())
      this.#ignoredTables.push({ name: this.#text(table), at: this.#at(table) });
  }

  #relation(node: RelationContext): RelationDraft {
    const [owner, name, source] = node.name();
    const sign = node.SYMBOL().symbol;
    if (sign.text !== "=")
      this.#problems.add(`expected "=", but found ${quote(sign.text ?? "")}`, startOf(sign, this.#file));
    const isLink = (filter: FilterContext): boolean => filter.constant()?.getText() === "this";
    const [link, second] = node.filter().filter(isLink);
    if (!link) {
      const message = 'a relation needs a link to its owner: "field = this" or "field contains this"';
      this.#problems.add(message, this.#at(node.filter()[0]));
    } else if (second) {
      this.#problems.add('a relation has one link; write "this" in quotes for the text', this.#at(second));
    } else if (link.step().length > 1) {
      this.#problems.add("a link is one field, not a path: define a relation for each step", this.#at(link));
    }
    const conditions = node.filter().filter((filter) => !isLink(filter));
    return {
      owner: owner.getText(),
      name: name.getText(),
      source: source.getText(),
      link: link ? stepsOf(link)[0] : "",
      linkOperator: link && this.#operator(link.operator()),
      conditions: conditions.map((filter) => ({
        path: stepsOf(filter),
        operator: this.#operator(filter.operator()),
        value: this.#value(filter),
        impliesId: true,
        at: this.#at(filter),
      })),
      target: stepsOf(node),
      at: this.#at(node),
      ownerAt: this.#at(owner),
      sourceAt: this.#at(source),
      linkAt: link && this.#at(link),
      targetAt: this.#at(node.step()[0] ?? source),
    };
  }

  #class(node: ClassDeclarationContext): ClassDeclaration {
    const [name, parent] = node.name();
    const fields = node.fields().field();
    return {
      name: name.getText(),
      parent: parent?.getText(),
      fields: fields.map((field) => this.#field(field)),
      at: this.#at(name),
    };
  }

  #field(node: FieldContext): FieldDeclaration {
    const [name, plainType] = node.name();
    const marked = node.MARKED_NAME()?.getText();
    const type = marked?.slice(0, -1) ?? plainType.getText();
    const mark = marked?.slice(-1) ?? node.SYMBOL()?.getText() ?? "";
    const multiplicity = MULTIPLICITIES[mark];
    if (!multiplicity) {
      const message = `unknown multiplicity ${quote(mark)}: write "?" for at most one value, or "*" for a set`;
      this.#problems.add(message, startOf(node.stop as Token, this.#file));
    }
    return { name: name.getText(), type, multiplicity: multiplicity ?? "one", at: this.#at(node) };
  }

  #object(node: ObjectDeclarationContext): ObjectDraft {
    const className = this.#text(node);
    const id = this.#text(node.label());
    const entries = node.entries().entry();
    const unknown: string[] = [];
    const fields = entries.map((entry): FieldEntry => {
      const [set, label] = [entry.members(), entry.label()];
      const value = set ? this.#set(set) : label && this.#text(label);
      if (entry.UNKNOWN() || set?.UNKNOWN().length) unknown.push(this.#text(entry));
      return [this.#text(entry), value, this.#at(entry)];
    });
    return { className, id, fields, unknown: unknown.length > 0 ? unknown : undefined, at: this.#at(node) };
  }

  #rule(node: PermissionContext): RuleDraft {
    const [subjectType, resourceType] = node.name();
    const actions = node.label().map((label) => this.#text(label));
    const all = [...this.#guardsOf(node), this.atoms(node.conjunction()?.atom() ?? [])];
    return {
      subjectType: subjectType.getText(),
      subjectCondition: all.flatMap((each) => each.subjectCondition),
      resourceType: resourceType.getText(),
      resourceCondition: all.flatMap((each) => each.resourceCondition),
      constraint: all.flatMap((each) => each.constraint),
      actions,
      at: this.#at(node),
      subjectTypeAt: this.#at(subjectType),
      resourceTypeAt: this.#at(resourceType),
    };
  }

  #guardsOf(rule: PermissionContext): AtomDrafts[] {
    // The rules of a faulty file are of no use, and its blocks may be of any depth.
    if (this.#problems.count > 0) return [];
    for (const { length } of this.#guards) this.#implied += length;
    if (this.#implied > MAX_CHARACTERS) {
      const message = `written out in each rule, the guards up to here would pass the limit of ${MAX_CHARACTERS} characters`;
      throw new InputError(message, this.#at(rule));
    }
    return this.#guards.map(({ atoms }) => atoms);
  }

  atoms(nodes: readonly AtomContext[]): AtomDrafts {
    const conditions: Record<string, ConditionDraft[]> = { subject: [], resource: [] };
    const constraint: ConstraintDraft[] = [];
    for (const atom of nodes) {
      const [left, right] = atom.path();
      const [side, operator, at] = [this.#text(left), this.#operator(atom.operator()), this.#at(atom)];
      if (!right) {
        conditions[side].push({
          path: stepsOf(left),
          operator,
          value: this.#value(atom),
          impliesId: true,
          at,
        });
      } else if (side === this.#text(right)) {
        this.#problems.add(`a constraint relates the subject to the resource, not the ${side} to itself`, at);
      } else if (side === "resource") {
        const converse = converseSpelling(operator);
        constraint.push({ subjectPath: stepsOf(right), operator: converse, resourcePath: stepsOf(left), at });
      } else {
        constraint.push({ subjectPath: stepsOf(left), operator, resourcePath: stepsOf(right), at });
      }
    }
    return { subjectCondition: conditions.subject, resourceCondition: conditions.resource, constraint };
  }

  /** Symbols that touch form a run; one space parts everything else. */
  #operator(node: OperatorContext): string {
    if (node.STRING()) return this.#text(node);
    const tokens = node.children.map((child) => (child as TerminalNode).symbol);
    const continuesRun = (token: Token, previous: Token): boolean =>
      token.type === OralLexer.SYMBOL && previous.type === token.type && previous.stop + 1 === token.start;
    return tokens
      .map((token, i) => (i === 0 || continuesRun(token, tokens[i - 1]) ? token.text : ` ${token.text}`))
      .join("");
  }

  #value(node: AtomContext | FilterContext): string | string[] {
    const set = node.set();
    return set ? this.#set(set) : this.#text(node.constant() as ParserRuleContext);
  }

  #set(node: SetContext | MembersContext): string[] {
    return node.label().map((label) => this.#text(label));
  }

  /** What the node's first token says, with any quotes and escapes undone. */
  #text(node: ParserRuleContext): string {
    return textOf(node.start as Token, this.#file, this.#problems);
  }

  #at(node: ParserRuleContext): Location {
    return startOf(node.start as Token, this.#file);
  }
}

function lengthOf({ start, stop }: ParserRuleContext): number {
  return (stop as Token).stop - (start as Token).start;
}

function stepsOf(path: PathContext | FilterContext | RelationContext): string[] {
  return path.step().map((step) => step.getText());
}

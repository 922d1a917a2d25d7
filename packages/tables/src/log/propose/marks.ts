import type { ActionColumns, NameSource } from "@orebac/model";
import { DEFAULT_ACTION, isCommonAction, markOf } from "../../acl/words/cells.js";
import { endsInId } from "../../names.js";
import type { Sample } from "../sample.js";
import { mayNameDecision } from "./decisions.js";
import { namesAction } from "./words.js";

const KEYED_BY_ACTION = /(?:^|\.)actions\.([^.\d][^.]*)(?:\.(?:effect|decision|allowed|result))?$/i;

/** A record may map each action to its decision, as `actions.read.effect`. */
export function keyedActions({ columns }: Sample, free: readonly number[]): ActionColumns | undefined {
  const keyed = free.flatMap((position) => {
    const action = KEYED_BY_ACTION.exec(columns.headings[position])?.[1];
    return action === undefined ? [] : [{ column: columns.nameOf(position), action }];
  });
  return keyed.length > 0 ? { columns: keyed, hold: "marks" } : undefined;
}

/** Columns of marks, if the headings show that they are actions and not some other yes or no. */
export function markedActions({ body, columns }: Sample, free: readonly number[]): ActionColumns | undefined {
  const marked = free.filter((position) => {
    const heading = body.headings[position];
    return (
      heading !== "" &&
      !endsInId(heading) &&
      !mayNameDecision(heading) &&
      body.columns[position].values.every(markOf)
    );
  });
  if (!marked.some((position) => isCommonAction(body.headings[position]))) return undefined;
  return { columns: marked.map((position) => ({ column: columns.nameOf(position) })), hold: "marks" };
}

/** What is called the action may only say yes or no. `1` or `x` alone is the name of an action. */
export function loneMark({ body, columns }: Sample, source: NameSource): ActionColumns | undefined {
  const [part, ...others] = source.flat();
  const position = others.length === 0 && part && "column" in part ? columns.find(part.column) : -1;
  if (position < 0) return undefined;
  const { filled } = body.columns[position];
  const saysYes = (value: string): boolean => markOf(value) === "yes";
  const isWord = (value: string): boolean => /^(yes|true|allow(ed)?)$/i.test(value) || !saysYes(value);
  if (!filled.every(markOf) || !filled.some(saysYes) || !filled.some(isWord)) return undefined;
  const heading = body.headings[position];
  const action = heading === "" || namesAction(heading) ? DEFAULT_ACTION : heading;
  return { columns: [{ column: columns.nameOf(position), action }], hold: "marks" };
}

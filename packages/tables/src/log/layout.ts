import { Problems } from "@orebac/model";
import type { AclColumns, Positions } from "../acl/acl-columns.js";
import { SIDES } from "../acl/entries.js";
import { isNumber } from "../acl/naming/numbers.js";
import type { Register } from "../acl/naming/register.js";
import { namedHeader, namedPositions } from "../acl/read-entries.js";
import { type Body, readBody } from "../acl/shapes/body.js";
import { marksActions } from "../acl/shapes/grant-rows.js";
import { headerOf } from "../acl/shapes/header.js";
import { refusal, rolesOf } from "../acl/shapes/roles.js";
import { countRoles, namesRole, POSSIBLE, ROLES, typedSide, USUAL } from "../acl/words/headings.js";
import { wordsOf } from "../names.js";
import { headOf, type Sheet } from "../sheets/sheet.js";
import { decisionColumns } from "./decisions.js";
import { holdsTimes, timeColumns } from "./times.js";

/** Which column of a log is what, as its first rows show. */
export interface LogLayout {
  readonly sample: Body;
  readonly positions: Positions;
  readonly hasMarks: boolean;
  readonly time: readonly number[];
  readonly leftOut: readonly number[];
  /** The user chose the columns. */
  readonly isNamed: boolean;
  /** The user said that every row was permitted. */
  readonly permitsAll: boolean;
}

/** As the column of effect, it says that there is none. */
export const NO_EFFECT = "none";

/** What logs tell of a request beside its parties. An ACL has no such columns, so one might pass for its actions. */
const CIRCUMSTANCE =
  /\b(ip|addr|ip address|agent|ua|browser|device|session|trace|span|correlation|latency|duration|elapsed|bytes|port|referr?er|country|region|message|msg)\b|^(log )?(level|severity)$|^(request|req|event) id$/;

/** @throws InputError if the columns cannot be told apart. */
export function layOut(sheet: Sheet, isHeaded: boolean, register: Register, given?: AclColumns): LogLayout {
  const head = headOf(sheet);
  const permitsAll = given?.effect === NO_EFFECT;
  const named = permitsAll ? { ...given, effect: undefined } : given;
  const header = isHeaded
    ? head[0]
    : ((named && namedHeader(sheet, head, named, register)) ?? headerOf(sheet, head, register));
  const sample = readBody(sheet, head, header);
  const all = [...sample.columns.keys()];
  const chosen = named && namedPositions(sample, named, "log");
  const free = all.filter(
    (column) =>
      !Object.values(chosen ?? {})
        .flat()
        .includes(column),
  );
  const timed = free.filter((column) => holdsTimes(sample, column));
  const isParty = (column: number): boolean =>
    SIDES.some((side) => namesRole(sample.headings[column], side, USUAL));
  const open = free.filter((column) => !timed.includes(column) && !isParty(column));
  const effect = chosen?.effect.length || permitsAll ? (chosen?.effect ?? []) : decisionColumns(sample, open);
  const rest = free.filter((column) => !timed.includes(column) && !effect.includes(column));
  const positions = { ...(chosen ?? rolesAmong(sample, rest, register)), effect };
  const time = timeColumns(sample, timed);
  const used = [...Object.values(positions).flat(), ...time];
  return {
    sample,
    positions,
    hasMarks: marksActions(sample, positions),
    time,
    leftOut: all.filter((column) => !used.includes(column)),
    isNamed: named !== undefined,
    permitsAll,
  };
}

/** Finds the subject, resource and action as in an ACL that has only the columns `rest`. */
function rolesAmong(sample: Body, rest: readonly number[], register: Register): Positions {
  const isCircumstance = (heading: string): boolean =>
    CIRCUMSTANCE.test(wordsOf(heading).join(" ")) &&
    (countRoles([heading], USUAL) === 0 || /^level$/i.test(heading));
  const kept = rest.filter((column) => !isCircumstance(sample.headings[column]));
  const headings = kept.map((column) => plainHeading(sample.headings[column]));
  const hasAction = headings.some((heading) => namesRole(heading, "action", USUAL));
  const isEvent = (heading: string): boolean =>
    /^(event|activity)( name| type)?$/.test(wordsOf(heading).join(" "));
  const view: Body = {
    ...sample,
    headings: headings.map((heading) => (!hasAction && isEvent(heading) ? "action" : heading)),
    columns: kept.map((column) => sample.columns[column]),
  };
  const found = kept.length < 2 ? undefined : new Problems().attempt(() => rolesOf(view, register));
  if (!found) {
    const likely = (role: (typeof ROLES)[number]): number[] =>
      kept.filter((_, i) => namesRole(view.headings[i], role, USUAL)).slice(0, 1);
    const [subject, resource, action] = ROLES.map(likely);
    const spare = kept.filter((column) => ![...subject, ...resource, ...action].includes(column));
    for (const columns of [subject, resource, action])
      if (columns.length === 0) columns.push(...spare.splice(0, 1));
    throw refusal(sample, "the log does not show which columns are the subject and the resource", {
      subject,
      resource,
      action,
      effect: [],
    });
  }
  const [subject, resource, action] = ROLES.map((role) => found[role].map((i) => kept[i]));
  const namesClasses = (column: number): boolean =>
    register.objects.all.length === 0 ||
    sample.columns[column].filled.some((value) => register.classesCalled(value).length > 0);
  const areNumbered = ([column]: readonly number[]): boolean => sample.columns[column].filled.every(isNumber);
  const [subjectType, resourceType] = SIDES.map((side) =>
    kept.filter(
      (column, i) =>
        typedSide(headings[i]) === side &&
        ![...subject, ...resource, ...action].includes(column) &&
        (namesClasses(column) || areNumbered(side === "subject" ? subject : resource)),
    ),
  );
  // Where no table lists the resources, only their place tells `sales.orders` from `test.orders`.
  const areListed = sample.columns[resource[0]].filled.some((name) => register.guess(name).length > 0);
  const places = kept.filter(
    (column, i) =>
      !areListed && holdsResources(headings[i]) && ![...subject, ...resource, ...action].includes(column),
  );
  return {
    subject: [...subjectType, ...subject],
    resource: [...resourceType, ...places, ...resource],
    action,
    effect: [],
  };
}

/** Unlike a host or an application, which may be where the request came from. */
function holdsResources(heading: string): boolean {
  return /(schema|catalog|database|bucket|namespace|tenant)( name| id)?$/.test(wordsOf(heading).join(" "));
}

/** `request.user.id` is the user's id, but `resource.owner.name` is no name of the resource's or the subject's. */
function plainHeading(heading: string): string {
  const steps = heading.split(".");
  const start = steps.findIndex((step) => countRoles([step], POSSIBLE) > 0);
  return start > 0 ? steps.slice(start).join(".") : heading;
}

import type { GrantsReading, ValueMeaning } from "@orebac/model";
import { placeOf, SIDES, type Side } from "../../acl/entries.js";
import { type Body, columnName, isRowNumber } from "../../acl/shapes/body.js";
import { namesIn } from "../../acl/shapes/qualified-names.js";
import { headsAction, namesRight } from "../../acl/words/actions.js";
import { isGroupWord, isUserWord, LAPSED, markOf, NOTHING } from "../../acl/words/cells.js";
import {
  identifiesPerson,
  isAttribute,
  isNote,
  isPersonal,
  isPlace,
  isRemark,
  mayLimit,
  namesPart,
  namesRole,
  POSSIBLE,
  senseOf,
  tellsOrigin,
  typedSide,
  USUAL,
} from "../../acl/words/headings.js";
import { mentionsEnd, ORIGIN, saysAllow, saysDeny, tellsOfEnd, withholds } from "../../acl/words/states.js";
import { findColumn, referenceTo } from "../../apply/grants/columns.js";
import { columnsUsedBy } from "../../reading/grants-overlay.js";
import { effectMeanings, isDate, isInheritOnly } from "./meanings.js";
import {
  completed,
  mainColumns,
  openIn,
  type Proposal,
  type Setting,
  sampled,
  sourceOf,
} from "./proposal.js";

/**
 * What a column with no role is: one of effect, part of a name, or harmless. One that `limits` shows a sign of it,
 * and of one that is `unknown` nothing shows that it does not.
 */
type Verdict = "effect" | Side | "harmless" | "limits" | "unknown";

/** An effect or a state has no more values than this. */
const FEW = 12;
/** Fewer names than this may each have a value of their own by chance. */
const ENOUGH_NAMES = 5;

/** Looks at every column that the reading does not use yet, and uses it, ignores it or doubts it. `across` is a matrix's. */
export function placeFurtherColumns(
  body: Body,
  proposal: Proposal,
  across: readonly number[],
  setting: Setting,
): void {
  const { reading } = proposal;
  const taken = [...columnsUsedBy(reading), ...(reading.ignored ?? [])].map((name) =>
    findColumn(body.headings, name),
  );
  const further = [...body.columns.keys()].filter((i) => !taken.includes(i) && !across.includes(i));
  const judge = judgeOf(body, reading, setting);
  const verdicts = new Map(further.map((column) => [column, judge(column)]));
  for (const side of SIDES) qualify(body, proposal, side, verdicts, setting);

  const { stated, flagged } = setting;
  const hasNoEffect = stated.effects?.length === 0;
  for (const [column, verdict] of verdicts) {
    const { filled, values } = body.columns[column];
    const isWaived =
      (verdict === "unknown" && (hasNoEffect || flagged.includes("effect"))) ||
      (verdict === "effect" && hasNoEffect && !values.some(saysDeny));
    // What is empty today is not ignored, so that it is looked at again in the next export.
    const isIdle = filled.length === 0 && reading.shape !== "matrix";
    if (verdict === "harmless" || isWaived) {
      const ignored = [...(proposal.reading.ignored ?? []), referenceTo(body, column)];
      if (!isIdle) proposal.reading = { ...proposal.reading, ignored };
      if (!isIdle && (isWaived || (isNote(body.headings[column]) && values.length > 1)))
        proposal.warnings.push({
          message: `${columnName(body, column)} is left out, so a row counts whatever it says there: ${sampled(filled)}`,
          at: body.at,
        });
    } else if (verdict === "effect" && !hasNoEffect)
      addEffect(body, proposal, column, effectMeanings(body, column));
    else askAbout(body, proposal, column);
  }
}

/** Gives a column these meanings. Any that is open is a doubt. */
export function addEffect(
  body: Body,
  proposal: Proposal,
  column: number,
  meanings: readonly ValueMeaning[],
  fault?: string,
): void {
  const { effects = [] } = proposal.reading;
  const others = effects.filter((each) => findColumn(body.headings, each.column) !== column);
  proposal.reading = {
    ...proposal.reading,
    effects: [...others, { column: referenceTo(body, column), meanings }],
  };
  const open = openIn(meanings);
  if (open.length === 0) return;
  const unknown = `${columnName(body, column)} may limit the grants, and it is not known what ${sampled(open)} ${open.length > 1 ? "mean" : "means"} there: write permit, deny or ignore for each "?"`;
  proposal.doubts.push({
    message: fault ?? unknown,
    at: placeOf(body, body.columns[column].rowOf(open.find(mentionsEnd) ?? open[0])),
  });
}

function askAbout(body: Body, proposal: Proposal, column: number): void {
  const { values, filled } = body.columns[column];
  const name = JSON.stringify(referenceTo(body, column));
  const seen = `${columnName(body, column)} may limit the grants, with ${sampled(filled.toSorted((a, b) => Number(mentionsEnd(b)) - Number(mentionsEnd(a))))}`;
  const otherwise = `If every row holds whatever it says, write instead: ignore ${name}`;
  if (body.headings[column] === "" && body.hasHeader) {
    const message = `expected ${column} cells, but ${sampled(filled.slice(0, 1))} follows: put quotes around text with a delimiter, or give a reading: expect acl { ignore ${name} }`;
    proposal.doubts.push({ message, at: placeOf(body, body.columns[column].rowOf(filled[0])) });
  } else if (filled.some(isDate) && !tellsOfEnd(body.headings[column])) {
    const end = /start|from|begin|since/i.test(body.headings[column]) ? "from" : "until";
    const { period } = proposal.reading;
    const isFree = period?.[end] === undefined;
    if (isFree)
      proposal.reading = {
        ...proposal.reading,
        period: { day: "?", ...period, [end]: referenceTo(body, column) },
      };
    const advice = `under "valid", give the column that rows hold from, or until, and the day that counts, as 2025-03-04`;
    proposal.doubts.push({ message: `${seen}: ${advice}. ${otherwise}`, at: body.at });
  } else {
    const asPart = `If it is part of a name, put it before that, with "+"`;
    const fault = `${seen}: write permit, deny or ignore for each "?". ${otherwise}. ${asPart}`;
    const open = completed<never>([], values, () => undefined);
    addEffect(body, proposal, column, open, fault);
  }
}

/** Joins to a name the columns that it needs. Where the tables hold the names without one, that is a doubt. */
function qualify(
  body: Body,
  proposal: Proposal,
  side: Side,
  verdicts: Map<number, Verdict>,
  { register }: Setting,
): void {
  const qualifiers = [...verdicts.keys()].filter((column) => verdicts.get(column) === side);
  if (qualifiers.length === 0) return;
  const [main] = mainColumns(body, proposal.reading[side]);
  const { used, parts } = namesIn(body, [...qualifiers, main], register, false);
  const overrulesTable = parts && body.columns[main].filled.every((name) => register.guess(name).length > 0);
  // A place makes more objects of one that a table lists, but a type does not.
  const isNeeded = (column: number): boolean =>
    used.includes(column) && !(overrulesTable && typedSide(body.headings[column]));
  const needed = qualifiers.filter(isNeeded);
  for (const column of qualifiers) verdicts.set(column, used.includes(column) ? "limits" : "harmless");
  for (const column of needed) verdicts.delete(column);
  proposal.reading = { ...proposal.reading, [side]: sourceOf(body, [...needed, main]) };
}

function judgeOf(body: Body, reading: GrantsReading, setting: Setting): (column: number) => Verdict {
  const { headings, columns, lines } = body;
  const { register, stated, flagged } = setting;
  const mains = {
    subject: mainColumns(body, reading.subject),
    resource: mainColumns(body, reading.resource),
  };
  const follows = (column: number, side: Side): boolean =>
    mains[side].length === 1 && columns[mains[side][0]].determines(columns[column]);
  const areListed = (column: number): boolean =>
    columns[column].filled.slice(0, 50).some((name) => register.guess(name).length > 0);
  const unnumbered = (heading: string): string => heading.replace(/\d+/g, "0");
  const nameHeadings = SIDES.flatMap((side) => mains[side]).map((column) => unnumbered(headings[column]));
  const hasStanding = headings.some((heading) => /^(voids|keeps)$/.test(senseOf(heading) ?? ""));

  /** Whether the heading, or a word among the values, says that the column may take access away. */
  const showsLimit = (column: number): boolean => {
    const [heading, { values }] = [headings[column], columns[column]];
    const partsNamesakes =
      identifiesPerson(heading) && !follows(column, "subject") && !mains.subject.some(areListed);
    const isSibling = /\d/.test(heading) && nameHeadings.includes(unnumbered(heading));
    // SQL Server writes G, W and D for grant, grant with the option and deny; NFS writes A and D.
    const abbreviatesDenial = values.includes("D") && values.every((value) => /^[ADGRW]$/.test(value));
    const hasEnd = values.some((value) => (isRemark(heading) ? mentionsEnd(value) : LAPSED.test(value)));
    const isNamedSo = mayLimit(heading) || withholds(heading) || namesPart(heading);
    return (
      isNamedSo ||
      (tellsOfEnd(heading) && !hasStanding) ||
      [partsNamesakes, isSibling, abbreviatesDenial, hasEnd, values.some(saysDeny)].includes(true)
    );
  };

  /** The side whose names the column qualifies. A mere `Type` does only if its values are kinds of object. */
  const sideOf = (column: number): Side | undefined => {
    const [heading, { filled }] = [headings[column], columns[column]];
    const typed = typedSide(heading);
    if (typed !== "either") return typed ?? (isPlace(heading) && !isRemark(heading) ? "resource" : undefined);
    if (filled.every((value) => isUserWord(value) || isGroupWord(value))) return "subject";
    const isKind = (value: string): boolean =>
      register.classesCalled(value).length > 0 || namesRole(value, "resource", POSSIBLE);
    return filled.every(isKind) ? "resource" : undefined;
  };

  /** Whether it repeats a fact about the subject or the resource, as its heading or the tables show. */
  const describes = (column: number, side: Side): boolean => {
    const [heading, { filled, values }] = [headings[column], columns[column]];
    if (!follows(column, side) || filled.some(isDate)) return false;
    const isSaidTo =
      namesRole(heading, side, USUAL) ||
      (isAttribute(heading) && (side === "resource" || isPersonal(heading)));
    const isOtherName =
      values.length >= ENOUGH_NAMES && values.length === columns[mains[side][0]].values.length;
    const isInTable = (): boolean =>
      !filled.every(markOf) &&
      register.sources.some((source) =>
        source.columns
          .slice(1)
          .some(({ cells }) => values.slice(0, FEW).every((value) => cells.includes(value))),
      );
    return (isSaidTo && !filled.every(markOf)) || isOtherName || isInTable();
  };

  const isHarmless = (column: number): boolean => {
    const [heading, { filled, values }] = [headings[column], columns[column]];
    const isFew = values.length <= FEW && 2 * values.length <= lines.length;
    const isRowId = values.length === lines.length && filled.every((value) => /^\S*\d\S*$/.test(value));
    const isConstant =
      values.length === 1 && lines.length > 1 && !setting.isJoined && markOf(values[0]) !== "yes";
    const areNumbers = filled.every((value) => /^[\w-]*\d{2,}$/.test(value));
    if (SIDES.some((side) => describes(column, side))) return true;
    if (filled.some(isDate)) return isRemark(heading);
    if (isRemark(heading) && (!isFew || areNumbers || tellsOrigin(heading))) return true;
    if (filled.every((value) => ORIGIN.test(value)) || isConstant) return true;
    const sortsSubjects = values.every((value) => isUserWord(value) || isGroupWord(value));
    if (sortsSubjects && mains.subject.some(areListed)) return true;
    if (isRowId && lines.length > FEW) return true;
    // The flag leaves out what it does not name, and only what could be an effect is asked about.
    const isRight = filled.every(namesRight) || (headsAction(heading) && filled.every(markOf));
    return flagged.length > 0 && (values.length > FEW || isRight);
  };

  return (column) => {
    const [heading, { values, filled }] = [headings[column], columns[column]];
    const hasEffectWords = filled.some(saysDeny) && filled.some(saysAllow);
    const isSettled = (): boolean =>
      (isNote(heading) || filled.every((value) => saysDeny(value) || saysAllow(value))) &&
      effectMeanings(body, column).every(({ meaning }) => meaning !== undefined);
    if (senseOf(heading) || hasEffectWords || values.some((value) => isInheritOnly(heading, value)))
      return "effect";
    if (isRowNumber(body, column) || values.every((value) => NOTHING.test(value))) return "harmless";
    if (isSettled()) return "effect";
    if (heading === "" && flagged.length === 0) return "limits";
    if (showsLimit(column)) return "limits";
    const side = sideOf(column);
    if (side && !stated[side] && mains[side].length === 1) return side;
    const isNeedless = side !== undefined && (follows(column, side) || typedSide(heading) === "subject");
    return isNeedless || isHarmless(column) ? "harmless" : "unknown";
  };
}

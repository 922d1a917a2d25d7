import { counted } from "@orebac/model";
import type { Trust, Weakness } from "./trust.js";

const MAX_NAMED = 3;

/** Up to three plain lines: the verdict, what the doubtful grants rest on, and what might be missing. */
export function describeTrust(
  { verdict, grants, supported, weak, standIns }: Trust,
  evidence: "ACL" | "log" = "ACL",
): string[] {
  if (grants === 0) return [];
  if (verdict === "good")
    return ["the data supports the rules: no grant rests on ids or on few subjects or resources"];
  const fields = [...standIns.slice(0, MAX_NAMED), ...(standIns.length > MAX_NAMED ? ["..."] : [])].join(
    ", ",
  );
  const grounds: Record<Weakness, string> = {
    ids: "explained only by ids",
    standIns: `explained only by stand-ins for ids (${fields})`,
    few: "resting on few subjects or resources",
  };
  const doubts = (Object.keys(grounds) as Weakness[])
    .filter((weakness) => weak[weakness].grants > 0)
    .map(
      (weakness) =>
        `${counted(weak[weakness].grants, "grant")} ${grounds[weakness]}, in ${counted(weak[weakness].rules.length, "rule")}`,
    );
  // Rounded down, so that only all of the grants are 100%.
  const share = `${Math.floor((100 * supported) / grants)}% of the grants have a rule that the data supports`;
  const isBad = verdict === "bad";
  const headline = isBad
    ? `the data explains the ${evidence} badly: ${supported > 0 ? "only " : ""}${share}, so do not trust these rules on other data`
    : share;
  if (doubts.length === 0) return [headline];
  return [headline, `needs a second look: ${doubts.join("; ")}`, advice(isBad, weak, evidence)];
}

function advice(isBad: boolean, { ids, standIns, few }: Trust["weak"], evidence: string): string {
  if (standIns.grants > Math.max(ids.grants, few.grants))
    return "what might be missing: a reference between two tables that was not recognised, or a column that was left out";
  if (few.grants >= ids.grants)
    return "these may be coincidences that hide a missing table or column, or true rules for which the data has few cases";
  return isBad
    ? `what might be missing: a join table (memberships, shares, role assignments), a table of groups, or a column that was left out; or the ${evidence} has many mistakes`
    : `these may be exceptions or mistakes in the ${evidence}, or a table or column may be missing`;
}

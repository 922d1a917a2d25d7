// The parameters of the cover miner's model: what it takes to be likely. Budgets, which only bound its work, stand
// beside the loops that they bound.

// The prices of rules, in units of WSC.

/** With more instances than this, a class has "many". */
export const FEW_INSTANCES = 8;
/** The same for a class of mere labels, such as departments, which policies do name. */
export const FEW_LABELS = 32;
/** What naming one of many subjects adds to a rule's cost: more than any relationship that could explain it. */
export const SUBJECT_CHARGE = 20;
/** The same for one of many other things. */
export const ENTITY_CHARGE = 4;
/** Ids are a last resort already. This has attributes replace them on one side of a rule where that costs little. */
export const IDENTITY_CHARGE = 4;
/** Where extensions are on unasked, each use of one adds this, so that it is used only where it pays. */
export const EXTENSION_CHARGE = 1;
/** What a rule costs beyond its ids: two paths and an action, and as much again so that rules stay few. */
export const ID_RULE_OVERHEAD = 6;
/** A rule that lacks no more than this share of its grants is kept for what it says, however long its lists. */
export const FEW_LACKING = 0.2;
/** A wrong grant is taken to be as bad as this many wrong denials. */
export const DENIALS_PER_GRANT = 10;

// The length of rules and exceptions, in bits.

/** The bits that it takes to write each part of a rule. */
export const RULE = 6;
export const CONDITION = 2;
export const CONSTRAINT = 3;
export const STEP = 2;
export const ACTION: number = 2;
/** A grant that turns on an unknown value costs next to nothing, so it counts neither for a rule nor against it. */
export const UNDECIDED: number = 0.25;
/** Mistakes are counted as if they had at least this many pairs to fall on, or one among very few would cost nothing. */
export const FEWEST_PAIRS = 32;
/** However dense the grants, mistakes fill no more than a third of the other pairs. */
export const LEAST_EXCESS = Math.log2(3);
/**
 * How much a log's evidence counts against the bits of rules. What it does not show is unknown rather than wrong, so it
 * takes less to believe a rule; and an absent request counts more than a logged one, since a wrong grant is a hole.
 */
export const LOG_WEIGHTS: Readonly<Record<"logged" | "absent", number>> = { logged: 1.75, absent: 2.3 };
/** What it takes to say that someone has moved, beyond who it is and whose job they had. */
export const MOVE = 6;
/** A rule that gives its grants to no more subjects than this may be there only to explain them. */
export const FEW_SUBJECTS = 2;

// Whether an ACL has mistakes.

/** How many seeds the exact search may waste before the ACL is suspected of mistakes. */
export const ALLOWANCE: number = 10;
/**
 * Seeds may be wasted by bad luck, which refining mends; a mistake leaves a poor rule for good. So a longer search that
 * leaves hardly any is believed, which spares the weighing.
 */
export const SECOND_TRY = { allowance: 3 * ALLOWANCE, poorRules: ALLOWANCE / 2 };
/** More exceptions than this share of the grants are no mistakes: the data does not explain the ACL. */
export const MOST_MISTAKES = 0.25;
/** A rule with fewer grants than this is counted in the statistics as a possible coincidence. */
export const FEW_GRANTS = 5;
/** With no more exceptions than this, they may all be small rules, and the exact search gets a longer try. */
export const FEW_EXCEPTIONS = 100;
/** Strict on rules that give too much, since it is easier to loosen a rule later than to replace it by several. */
export const FIRST_RATES = { excess: 1 / 8, absent: 1 / 32, denied: 1 / 32 };
/**
 * An exact policy is believed if it is no more than this much longer than rules with exceptions. Real policies have
 * a tail of small rules, and the longer a policy is, the less one more should surprise.
 */
export const BENEFIT_OF_DOUBT: number = 1.12;
/** The rates at which mistakes are all but ruled out. */
export const FLAWLESS = { excess: 2 ** -20, absent: 2 ** -40, denied: 2 ** -40 };
/** A condition holds or fails for all of an object's pairs alike. It is taken to hold if this share of them is granted. */
export const NEARLY_ALL_KNOWN = 0.8;

// Whether the rules of routes stand.

/** More poor rules than this share are patches, around a route or a mistake. */
export const MOST_POOR = 0.05;
/** A rule is thin if what it alone gives lies among fewer subjects, or fewer resources, than this. */
export const FEW_CASES = 8;
/** True policies have some thin rules, as for their administrators. More than this share are patches. */
export const MOST_THIN = 0.25;
/** What a grant that is left to ids costs: the names of its subject and resource. */
export const BY_ID = 2;
/** Leads that leave no more than this share of the grants are a policy to fall back on. */
export const NEARLY_ALL = 0.01;
/** Two policies that differ in no more than this share of their grants mean the same. */
export const SAME_MEANING = 0.0025;

// Escapes from a guard.

/** Fewer objects than this show no custom. */
export const FEWEST_BARRED = 3;
/** A guard that saves so many times its price is no coincidence. */
export const TELLING = 2;
/** An escapee's grants and those that it would have but for the guard are at least this alike. Both may have strays. */
export const ALIKE = 0.75;
/** A rule that alone serves more subjects and more resources than this is no mere exemption. */
export const MOST_EXEMPT = 3;

// Logs.

/** At first, a log is taken to show under a third of the grants. */
export const LOG_RATES = { excess: 1 / 8, absent: 0.7, denied: 1 / 32 };
/** These are held. Estimated, they would follow the first loose rules, and make denials ever cheaper to override. */
export const DECIDED_RATES = { ...LOG_RATES, excess: 1 / 16, denied: 1 / 1024 };
/** With this many denials for each permitted request, they alone can show where the rules end. */
export const RICH_IN_DENIALS = 0.25;
/** If a log shows less than this share of the rules' grants, it means nothing that a request is absent. */
export const SPARSE = 0.05;
/** The evidence must show at least this share of what it would of a true rule. */
export const LEAST_SHOWN = 0.6;
/** Less unevenness than this is put down to the rules' own faults. */
export const SLIGHT_CORRELATION = 0.1;
/** However busy a resource is, some who may use it have not. */
export const MOST_SHOWN = 0.95;
/** In bits. A true rule falls this far short about once in 500 times. */
export const MOST_SURPRISE = 6;

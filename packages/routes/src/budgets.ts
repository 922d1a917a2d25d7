/** Bounds on the work and memory of a search. They are counts, so a result does not depend on the machine. */

/** The subjects that are followed at once, and the words in a matrix of their pairs with the resources. */
export const MOST_SUBJECTS = 512;
export const MATRIX_WORDS = 16_384;
/** The words of all the matrices and frontiers that are kept for one pair of classes. */
export const KEPT_WORDS = 24_000_000;

export const MOST_HOPS = 8;
export const MOST_ROUTE_BITS = 28;
/** If a budget cuts the list off before routes of this price, the tables that say nothing are dropped. */
export const ROOMY_BITS = 18;
export const MOST_WALKS = 3000;
/** For listing the routes between two classes, in words carried. */
export const LISTING_WORK = 60_000_000;
/** What even the last hop of the dearest route may take. */
export const WALK_WORK = 60_000;

/** The conditions on a subject or resource may lie further off than those on the rows of a route. */
export const PARTY_REACH = { bits: 14, attributes: 300 };
export const ROW_REACH = { bits: 9.5, attributes: 80 };
/** How much further, and how many more, for the fields whose values name the actions. */
export const RIGHTS_REACH = { bits: 4, attributes: 40 };
/** The cells of all the attributes of one class. */
export const ATTRIBUTE_CELLS = 2_000_000;
/** A field with more values than this is no role, flag or name in a lookup. */
export const MOST_VALUES = 1024;
/** A field with more values than this is not listed in a set of constants, and does not pick a side row. */
export const FEW_VALUES = 16;

/** So many values of the subject and of the resource are compared with each other, in so many ways. */
export const COMPARED = 12;
export const MOST_COMPARISONS = 40;

export const BEAM = 8;
/** A lone route says little until its rows are filtered, so the first step keeps more. */
export const FIRST_ROUTES = 10;
/** How many conditions of each kind are evaluated, of all that are ranked. */
export const BEST_FEW = 3;
/** The cheapest routes, and the most telling ones, may join a rule that has begun. */
export const PARTNERS = 120;
export const MOST_STEPS = 8;
/** A rule may get worse before it gets better, as a negated route does before its filter. */
export const STALE_STEPS = 2;
export const MOST_RULES = 40;
/** For all the rules between two classes, in words handled. */
export const SEARCH_WORK = 1_500_000_000;

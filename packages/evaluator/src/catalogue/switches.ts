/** How a miner searches. Each switch is on by default for inferred tables, and off for declared classes. */
export interface SearchSwitches {
  /** Search the routes between subjects and resources, and add the relations that their rules need. */
  readonly followRoutes?: boolean;
  /** Leave out the atoms that could hardly be more than a coincidence, such as a negation on a long path. */
  readonly plausibleOnly?: boolean;
  /** In `cover`, charge for each use of an extension. */
  readonly chargeExtensions?: boolean;
  /** In `cover`, charge for naming an object whose id is a number, however few its class has. */
  readonly chargeRowNumbers?: boolean;
}

/**
 * The switches that were given, with defaults for the others. Nothing else in a search asks where classes came from.
 * `origin` is the class model, or the declaration of the one class that a decision is about.
 */
export function switchesFor(
  origin: { readonly isInferred?: boolean },
  given: SearchSwitches,
): Required<SearchSwitches> {
  const byDefault = origin.isInferred === true;
  return {
    followRoutes: given.followRoutes ?? byDefault,
    plausibleOnly: given.plausibleOnly ?? byDefault,
    chargeExtensions: given.chargeExtensions ?? byDefault,
    chargeRowNumbers: given.chargeRowNumbers ?? byDefault,
  };
}

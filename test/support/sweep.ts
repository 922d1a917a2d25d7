const SHARE = process.env.OREBAC_SWEEPS === "whole" ? 1 : 1 / 4;

/** How many of a sweep's cases this run takes: the first quarter, or all with `OREBAC_SWEEPS=whole`, as in CI. */
export const swept = (count) => Math.ceil(count * SHARE);

/** Those of a list that this run takes. */
export const sweptOf = (cases) => cases.slice(0, swept(cases.length));

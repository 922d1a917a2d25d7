/**
 * The versions that this release reads. A file has the lowest that can hold it: 2 only if it has a preamble or unknown
 * values, and 3 only if it has sources, or ignores columns or tables.
 */
export const FORMAT_VERSIONS = [1, 2, 3] as const;

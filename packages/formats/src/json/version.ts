/** The versions that this release reads. A file has the lowest that can hold it: 2 only if it has a preamble or unknown values. */
export const FORMAT_VERSIONS = [1, 2] as const;

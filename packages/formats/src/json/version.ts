/** The version that this release writes, and the newest that it reads. */
export const FORMAT_VERSION = 1;

/** Of a file, and also of what its guards would add if each rule had them written out. */
export const MAX_CHARACTERS = 50_000_000;

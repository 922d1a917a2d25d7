/** In the style of a spreadsheet's errors, since any word may be someone's value. */
const MARKER = "#UNKNOWN!";
const MORE_MEMBERS = `;${MARKER}`;

/** If the cell marks its value as unknown, the text of the members that are known, which may be empty. */
export function knownPartOf(cell: string): string | undefined {
  if (cell === MARKER) return "";
  return cell.endsWith(MORE_MEMBERS) ? cell.slice(0, -MORE_MEMBERS.length) : undefined;
}

/** The cell that `knownPartOf` gives this text for. */
export function unknownCell(knownPart: string): string {
  return knownPart === "" ? MARKER : knownPart + MORE_MEMBERS;
}

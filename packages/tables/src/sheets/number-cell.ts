/**
 * The whole number that a spreadsheet shows for `1001.0` or `1.0000001E7`; any other text as it is.
 * `1.23457E+11` stays too: that is a display which has lost digits.
 */
export function shownNumber(cell: string): string {
  if (!cell.includes(".")) return cell;
  const [, sign, whole, fraction, plus, exponent = "0"] =
    /^(-?)(0|[1-9]\d*)\.(\d+)(?:E(\+?)(\d{1,2}))?$/.exec(cell) ?? [];
  if (whole === undefined) return cell;
  const shift = Number(exponent);
  const isWhole = /^0*$/.test(fraction.slice(shift));
  const mayHaveLostDigits = plus === "+" && fraction.length < shift;
  if (!isWhole || mayHaveLostDigits) return cell;
  return String(BigInt(sign + whole + fraction.padEnd(shift, "0").slice(0, shift)));
}

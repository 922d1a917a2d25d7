/** `1,200`. `toLocaleString` would first load the locales, which takes a twentieth of a small run. @internal */
export function withCommas(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** `1 rule`, `1,200 rules`. @internal */
export function counted(count: number, noun: string): string {
  return `${withCommas(count)} ${noun}${count === 1 ? "" : "s"}`;
}

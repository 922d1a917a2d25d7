/** From here on, Stirling's series is exact to ten places. */
const LONG_PRODUCT = 64;

/** The bits that say which `some` of `all` things are meant. */
export function bitsToChoose(all: number, some: number): number {
  const fewer = Math.min(some, all - some);
  if (fewer >= LONG_PRODUCT) return bitsToOrder(all) - bitsToOrder(some) - bitsToOrder(all - some);
  let bits = 0;
  for (let i = 0; i < fewer; i++) bits += Math.log2((all - i) / (i + 1));
  return bits;
}

/** log₂ n!, by Stirling's series. */
function bitsToOrder(n: number): number {
  const nats = n * Math.log(n) - n + Math.log(2 * Math.PI * n) / 2 + 1 / (12 * n) - 1 / (360 * n ** 3);
  return nats / Math.LN2;
}

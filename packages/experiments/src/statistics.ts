import jStat from "jstat";

/** Summed as offsets from the first value, so that the mean of equal values is exactly that value. */
export function mean(values: readonly number[]): number | undefined {
  if (values.length === 0) return undefined;
  return values[0] + values.reduce((sum, value) => sum + (value - values[0]), 0) / values.length;
}

/** The sample standard deviation; one value has none. */
export function deviation(values: readonly number[]): number | undefined {
  if (values.length < 2) return undefined;
  const centre = mean(values) as number;
  return Math.sqrt(values.reduce((sum, value) => sum + (value - centre) ** 2, 0) / (values.length - 1));
}

/** Half the width of the mean's 95% Student-t interval. */
export function margin(values: readonly number[]): number | undefined {
  const spread = deviation(values);
  return spread && (jStat.studentt.inv(0.975, values.length - 1) * spread) / Math.sqrt(values.length);
}

/** The slope of the least-squares line through the points, on logarithmic axes. */
export function logLogSlope(points: readonly (readonly [x: number, y: number])[]): number | undefined {
  const [xs, ys] = [0, 1].map((axis) => {
    const logs = points.map((point) => Math.log(point[axis]));
    return logs.map((value) => value - (mean(logs) as number));
  });
  const slope = xs.reduce((sum, x, i) => sum + x * ys[i], 0) / xs.reduce((sum, x) => sum + x * x, 0);
  return Number.isFinite(slope) ? slope : undefined;
}

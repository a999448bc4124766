/** Times of one routine, each for inputs of class 0 or of class 1. */
export interface Samples {
  readonly times: number[];
  readonly classes: number[];
}

/** The shares of the fastest times that are tested. Interruptions only add time, and would hide a small difference. */
const KEPT_SHARES = [0.25, 0.5, 0.75, 0.9, 0.99, 1];

/** A class with fewer times than this gives no figure. */
const FEWEST = 30;

/** Welch's t: the difference of two means, in units of its standard error. */
export function welch(first: readonly number[], second: readonly number[]): number {
  const [a, b] = [first, second].map((values) => {
    const mean = values.reduce((sum, x) => sum + x, 0) / values.length;
    const variance = values.reduce((sum, x) => sum + (x - mean) ** 2, 0) / (values.length - 1);
    return { mean, squaredError: variance / values.length };
  });
  return a.mean === b.mean ? 0 : (a.mean - b.mean) / Math.sqrt(a.squaredError + b.squaredError);
}

/** The largest |t| between the two classes, over several cuts of the slowest times. */
export function largestT({ times, classes }: Samples): number {
  const sorted = Float64Array.from(times).sort();
  const figures = KEPT_SHARES.map((share) => {
    const most = sorted[Math.ceil(share * sorted.length) - 1];
    const [first, second] = [0, 1].map((wanted) =>
      times.filter((time, i) => time <= most && classes[i] === wanted),
    );
    return Math.min(first.length, second.length) < FEWEST ? 0 : Math.abs(welch(first, second));
  });
  return Math.max(...figures);
}

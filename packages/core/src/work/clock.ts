import { STEP_MILLISECONDS } from './meter.js';

/**
 * The time of one job, in milliseconds. A deployed Cloudflare Worker's clocks stand still during a
 * computation, so a step of a task in which no time seems to pass counts for its usual length.
 */
export class JobClock {
  #unseen = 0;

  now(): number {
    return performance.now() + this.#unseen;
  }

  /** Takes one step of a task. */
  step<Result>(advance: () => Result): Result {
    const before = performance.now();
    const result = advance();
    if (performance.now() === before) this.#unseen += STEP_MILLISECONDS;
    return result;
  }
}

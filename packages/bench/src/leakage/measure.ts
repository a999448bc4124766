// A timing test in the manner of Reparaz, Balasch and Verbauwhede, "Dude, is my code constant time?". A routine
// is timed on one fixed input and on random ones, in a random order, and the two sets of times are compared.
import { largestT, type Samples } from './statistics.js';

/** A routine whose secret is some bytes. */
export interface Subject<Input = unknown> {
  readonly name: string;
  /** A control is known to leak, and shows that the test can see a leak on this engine. */
  readonly isControl?: boolean;
  /** The fixed input, which should be as unlike a random one as may be. */
  readonly fixed: Uint8Array;
  /** Makes an input valid, in place, and converts it. It runs for both classes alike, and is not timed. */
  prepare(bytes: Uint8Array): Input;
  run(input: Input): unknown;
}

export interface Finding {
  readonly name: string;
  readonly isControl: boolean;
  readonly calls: number;
  readonly t: number;
}

/** In milliseconds. A measurement has enough calls to span a few steps of a browser's timer. */
const MEASUREMENT_TIME = 0.08;
const WARM_UP_SHARE = 0.15;

/** Inputs are made for this many measurements at a time. */
const MEASUREMENTS_PER_ROUND = 64;

/** Both classes lie in one buffer in the order of their use, so that only their contents differ. */
function timeRound(subject: Subject, calls: number, samples: Samples, now: () => number): void {
  const { length } = subject.fixed;
  const classes = crypto.getRandomValues(new Uint8Array(MEASUREMENTS_PER_ROUND)).map((x) => x & 1);
  const buffer = new Uint8Array(MEASUREMENTS_PER_ROUND * calls * length);
  const inputs = Array.from({ length: MEASUREMENTS_PER_ROUND * calls }, (_, i) => {
    const random = crypto.getRandomValues(new Uint8Array(length));
    buffer.set(classes[Math.floor(i / calls)] ? random : subject.fixed, i * length);
    return subject.prepare(buffer.subarray(i * length, (i + 1) * length));
  });
  for (let measurement = 0; measurement < MEASUREMENTS_PER_ROUND; measurement++) {
    const start = now();
    for (let i = 0; i < calls; i++) subject.run(inputs[measurement * calls + i]);
    samples.times.push(now() - start);
  }
  samples.classes.push(...classes);
}

/** Times the subject for about `milliseconds`. */
export async function examine(
  subject: Subject,
  milliseconds: number,
  now: () => number = () => performance.now(),
): Promise<Finding> {
  function sample(calls: number, duration: number): Samples {
    const [samples, end]: [Samples, number] = [{ times: [], classes: [] }, now() + duration];
    do timeRound(subject, calls, samples, now);
    while (now() < end);
    return samples;
  }
  let calls = 1;
  for (let step = 0; step < 3; step++) {
    const { times } = sample(calls, (WARM_UP_SHARE * milliseconds) / 3);
    const mean = times.reduce((sum, time) => sum + time, 0) / times.length / calls;
    calls = Math.ceil(MEASUREMENT_TIME / Math.max(mean, MEASUREMENT_TIME / 64));
    // Engines install optimised code between two turns of the event loop.
    await new Promise((resume) => setTimeout(resume));
  }
  const samples = sample(calls, milliseconds);
  const { name, isControl = false } = subject;
  return { name, isControl, calls: calls * samples.times.length, t: largestT(samples) };
}

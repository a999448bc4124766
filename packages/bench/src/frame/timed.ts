import { Bench } from 'tinybench';
import type { Contender, Entrant, Probe } from './suite.js';
import type { Workload } from './workload.js';

/** An implementation bound to its inputs. Only `run` is timed. */
export interface Prepared<Output = unknown> {
  run(index: number): Output;
  toBigInt(output: Output): bigint;
  close?(): void;
}

export interface Implementation<Input> extends Entrant {
  /** Multiplies the row's warm-up for this implementation alone. */
  readonly warmUpScale?: number;
  prepare(inputs: readonly Input[]): Prepared | Promise<Prepared>;
}

/** Calls are timed in batches this long, far above the coarsest browser timer's step. */
const BATCH_MS = 2;

/** The warm-up pauses between steps, so that code optimised in the background can be installed. */
const WARM_UP_STEPS = 4;

/** Beside a call this long, a compile does not count. */
const SELF_WARMING_MS = 1000;

/** An implementation that is one function from the input to a `bigint`. */
export function direct<Input>(
  entrant: Entrant,
  compute: (input: Input) => bigint,
): Implementation<Input> {
  return {
    ...entrant,
    prepare: (inputs): Prepared<bigint> => ({
      run: (index) => compute(inputs[index]),
      toBigInt: (output) => output,
    }),
  };
}

/** The mean milliseconds of `task`, repeated for `budgetMs` and at least once. */
function meanTime(task: () => void, budgetMs: number): number {
  const bench = new Bench({ time: budgetMs, iterations: 1, warmup: false, throws: true });
  const [{ result }] = bench.add('batch', task, { async: false }).runSync();
  if (result.state !== 'completed') throw new Error(`the timing ended as ${result.state}`);
  return result.latency.mean;
}

/**
 * Samples the milliseconds per call, going on through the pool where the last sample stopped.
 * A sample counts only once the latest output for each input that it reached has been checked.
 */
function cyclingProbe<Input>(prepared: Prepared, workload: Workload<Input>): Probe {
  const size = workload.inputs().length;
  const outputs = new Array<unknown>(size);
  let next = 0;
  let batch = 1;
  return {
    sample(budgetMs) {
      const first = next;
      let calls = 0;
      const batchMs = meanTime(() => {
        for (let i = 0; i < batch; i++) {
          outputs[next] = prepared.run(next);
          if (++next === size) next = 0;
        }
        calls += batch;
      }, budgetMs);
      for (let i = 0; i < Math.min(calls, size); i++) {
        const index = (first + i) % size;
        workload.check(index, prepared.toBigInt(outputs[index]));
      }
      const callMs = batchMs / batch;
      batch = callMs > 0 ? Math.ceil(BATCH_MS / callMs) : 2 * batch;
      return callMs;
    },
    close: () => prepared.close?.(),
  };
}

async function warmUp(probe: Probe, budgetMs: number): Promise<void> {
  for (let step = 0; step < WARM_UP_STEPS; step++) {
    const callMs = await probe.sample(budgetMs / WARM_UP_STEPS);
    await new Promise((resume) => setTimeout(resume));
    // One slow call may be a compile. A second means that the call warms itself.
    if (callMs > (step > 0 ? budgetMs / WARM_UP_STEPS : SELF_WARMING_MS)) return;
  }
}

/** Contenders that time each implementation on the same workload. */
export function timed<Input>(
  workload: Workload<Input>,
  implementations: readonly Implementation<Input>[],
): Contender[] {
  return implementations.map(({ prepare, warmUpScale = 1, ...entrant }) => ({
    ...entrant,
    async open(warmUpMs) {
      const probe = cyclingProbe(await prepare(workload.inputs()), workload);
      await warmUp(probe, warmUpScale * warmUpMs);
      return probe;
    },
  }));
}

/** An implementation whose call gives a promise, and takes far longer than a timer's step. */
export interface AsyncImplementation<Input, Output> extends Entrant {
  prepare(
    inputs: readonly Input[],
  ): Promise<{ run(index: number): Promise<Output>; toBigInt(output: Output): bigint }>;
}

/** Like {@link timed}, for one implementation whose calls are awaited and timed one at a time. */
export function timedAsync<Input, Output>(
  workload: Workload<Input>,
  { prepare, ...entrant }: AsyncImplementation<Input, Output>,
): Contender {
  return {
    ...entrant,
    async open(warmUpMs) {
      const { run, toBigInt } = await prepare(workload.inputs());
      let next = 0;
      async function sample(budgetMs: number): Promise<number> {
        const outputs = new Map<number, Output>();
        const start = performance.now();
        let calls = 0;
        do {
          outputs.set(next, await run(next));
          next = (next + 1) % workload.inputs().length;
          calls++;
        } while (performance.now() - start < budgetMs);
        const callMs = (performance.now() - start) / calls;
        for (const [index, output] of outputs) workload.check(index, toBigInt(output));
        return callMs;
      }
      await sample(warmUpMs);
      return { sample };
    },
  };
}

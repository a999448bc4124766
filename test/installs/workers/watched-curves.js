// A Worker for curves and Poseidon that tells how much it compiles, and how often it enters WebAssembly.
import { compileAttempts } from './count-compiles.js';
import { withKernelCalls } from './count-kernel-calls.js';
import * as curves from 'modring/curves';
import { poseidon } from 'modring/poseidon';
import { CALLS } from './calls.js';
import { verified } from './curves.js';
import { serve } from './wire.js';

const watched = (times, action) => Array.from({ length: times }, () => withKernelCalls(action));

/** Call it once the Worker has prepared, with what each of its preparations returned. */
export function serveCurves(outcomes) {
  const compilesAtStart = compileAttempts();
  return serve({
    ...CALLS,
    startUp: () => ({ prepared: outcomes.every(Boolean), compiled: compilesAtStart > 0 }),
    compilesSinceStart: () => compileAttempts() - compilesAtStart,
    watchHash: (times, inputs) => watched(times, () => poseidon(inputs)),
    watchVerification: (times, ...args) => watched(times, () => verified(curves, ...args)),
  });
}

import type { Factorization, FactorizeOptions, Integer, Primality } from '@modring/core';
import { runAsync, type AsyncOptions } from '@modring/core/internal';
import { factorizeTask, primalityTask, probablePrimeTask } from '@modring/core/tasks';
import { checkOptions, optionsIn, type OptionsOrIndex } from '@modring/core/technique';
import { createRing } from '../arithmetic.js';
import { runResumable, type CheckpointOptions } from './checkpoints.js';

/**
 * `isProbablePrime` in short slices on this thread, with progress, a signal and checkpoints.
 *
 * @throws Rejects with the errors of `isProbablePrime`, `ERR_CHECKPOINT`, or the signal's reason.
 * @example
 * await isProbablePrimeAsync(2n ** 127n - 1n); // true
 */
export async function isProbablePrimeAsync(
  n: Integer,
  ...rest: OptionsOrIndex<CheckpointOptions>
): Promise<boolean> {
  const options = optionsIn(rest);
  const caller = 'isProbablePrimeAsync';
  return runResumable(caller, options, (resumable) =>
    probablePrimeTask(n, { createRing, ...resumable }),
  );
}

/**
 * `primality` in short slices on this thread, with progress, a signal and checkpoints.
 *
 * @throws Rejects with the errors of `primality`, `ERR_CHECKPOINT`, or the signal's reason.
 * @example
 * (await primalityAsync(2n ** 4423n - 1n, { onProgress: console.log })).proven; // true
 */
export async function primalityAsync(
  n: Integer,
  ...rest: OptionsOrIndex<CheckpointOptions>
): Promise<Primality> {
  const options = optionsIn(rest);
  const caller = 'primalityAsync';
  return runResumable(caller, options, (resumable) =>
    primalityTask(n, { createRing, ...resumable }),
  );
}

/**
 * `factorize` in short slices on this thread, with progress and a signal. It has no checkpoints.
 *
 * @throws Rejects with the errors of `factorize`, `ERR_BUDGET` among them, or with the signal's reason.
 * @example
 * await factorizeAsync(360); // [[2n, 3n], [3n, 2n], [5n, 1n]]
 */
export async function factorizeAsync(
  n: Integer,
  ...rest: OptionsOrIndex<AsyncOptions & Pick<FactorizeOptions, 'budget' | 'onFactor'>>
): Promise<Factorization> {
  const options = optionsIn(rest);
  const caller = 'factorizeAsync';
  const { budget, onFactor, ...watch } = checkOptions(caller, options, [
    'budget',
    'onFactor',
    'signal',
    'onProgress',
  ]);
  return runAsync(caller, watch, () => factorizeTask(n, { createRing, budget, onFactor }));
}

export type { CheckOptions, Rollback } from '@modring/core';
export type { AsyncOptions } from '@modring/core/internal';
export type { CheckpointOptions } from './async/checkpoints.js';
export { discreteLogAsync } from './async/logarithm.js';
export { modPowAsync, repeatedSquareAsync } from './async/powers.js';
export { factorizeAsync, isProbablePrimeAsync, primalityAsync } from './async/primes.js';

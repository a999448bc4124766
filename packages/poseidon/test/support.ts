import lite from 'poseidon-lite';
import { valuesMod } from '../../vector/test/support.js';

export { BN254_R, expectError, valuesMod } from '../../vector/test/support.js';

export const BLS12_381_R = 0x73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001n;
export const GOLDILOCKS = 2n ** 64n - 2n ** 32n + 1n;

export const range = (length, start = 0) => Array.from({ length }, (_, i) => start + i);

/** `count` rows of `width` values below p that follow from a seed. */
export function rowsMod(p, count, width, seed = 1) {
  const values = valuesMod(p, count * width, seed);
  return range(count).map((i) => values.slice(i * width, (i + 1) * width));
}

export const liteHash = (inputs) => lite[`poseidon${inputs.length}`](inputs);

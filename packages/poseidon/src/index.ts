/**
 * The Poseidon hash: circom's over BN254, Merkle trees on it, and the permutation for other prime fields.
 * All of it takes variable time, and is for public values.
 *
 * @module
 */
export { createPoseidon, type PoseidonPermutation } from './create.js';
export { poseidon, poseidonMany } from './hash.js';
export { merkleLevels } from './merkle.js';
export type { PoseidonOptions } from './parameters.js';
export { preparePoseidon, type PreparePoseidonOptions } from './prepare.js';

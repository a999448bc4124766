/**
 * The Poseidon hash: circom's over BN254, Merkle trees on it, and the permutation for other prime fields.
 * All of it takes variable time, and is for public values.
 *
 * @module
 */
export {
  createPoseidon,
  merkleLevels,
  poseidon,
  poseidonMany,
  preparePoseidon,
  type PoseidonOptions,
  type PoseidonPermutation,
  type PreparePoseidonOptions,
} from '@modring/poseidon';

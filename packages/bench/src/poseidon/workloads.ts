// The inputs of the Poseidon rows. The oracle is noble's permutation, which is no contender in them.
import { grainGenConstants, poseidon } from '@noble/curves/abstract/poseidon.js';
import { P, SIZES } from '../formulas/programs/poseidon-constants.js';
import { seededIntegers } from '../frame/random.js';
import { createWorkload, type Workload } from '../frame/workload.js';
import { valueAtPoint } from '../vectors/values.js';

/** circom's number of partial rounds, for each number of inputs that is measured. */
const PARTIAL_ROUNDS = { 1: 56, 2: 57, 5: 60, 16: 68 };

export type InputCount = keyof typeof PARTIAL_ROUNDS;

/** Long lists repeat after this many values, which spares the oracle seconds. No contender is told. */
const PERIOD = 1024;

/** The hash of `count` inputs. It derives its constants on first use, and remembers its answers. */
function oracleFor(count: InputCount): (inputs: readonly bigint[]) => bigint {
  const sizes = { ...SIZES, t: count + 1, roundsPartial: PARTIAL_ROUNDS[count] };
  const known = new Map<string, bigint>();
  let permute: ((state: bigint[]) => bigint[]) | undefined;
  return (inputs) => {
    permute ??= poseidon({ ...sizes, ...grainGenConstants(sizes) });
    const hash = known.get(inputs.join()) ?? permute([0n, ...inputs])[0];
    known.set(inputs.join(), hash);
    return hash;
  };
}

const hashOfPair = oracleFor(2);

function fieldValues(length: number): bigint[] {
  const random = seededIntegers(254);
  const distinct = Array.from({ length: Math.min(length, PERIOD) }, () => random(300) % P);
  return Array.from({ length }, (_, i) => distinct[i % PERIOD]);
}

/** Cuts `values`, whose length is a multiple of `width`, into rows. */
export const rowsOf = <T>(values: readonly T[], width: number): T[][] =>
  Array.from({ length: values.length / width }, (_, i) => values.slice(width * i, width * (i + 1)));

/** One number that depends on every hash of a list, and on their order. */
export const digest = (hashes: readonly bigint[]): bigint => valueAtPoint(hashes, P);

export const hashWorkload = (count: InputCount): Workload<bigint[]> =>
  createWorkload(() => rowsOf(fieldValues(16 * count), count), oracleFor(count));

/** One list of pairs, whose answer is the {@link digest} of their hashes. */
export const pairsWorkload = (length: number): Workload<bigint[][]> =>
  createWorkload(
    () => [rowsOf(fieldValues(2 * length), 2)],
    (pairs) => digest(pairs.map(hashOfPair)),
  );

/** The root of the binary tree on `level`, whose length is a power of two. */
export const rootOf = <T>(level: readonly T[], hash: (pair: T[]) => T): T =>
  level.length === 1
    ? level[0]
    : rootOf(
        rowsOf(level, 2).map((pair) => hash(pair)),
        hash,
      );

/** One list of 2^depth leaves, whose answer is their root. */
export const treeWorkload = (depth: number): Workload<bigint[]> =>
  createWorkload(
    () => [fieldValues(2 ** depth)],
    (leaves) => rootOf(leaves, hashOfPair),
  );

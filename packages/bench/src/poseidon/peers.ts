// circomlibjs hashes in WebAssembly. It gets its own elements and gives them back, so it is charged
// for no conversion, and not for its set-up. poseidon-lite is `bigint` in and out.
import type { Poseidon } from 'circomlibjs';
import { poseidon1 } from 'poseidon-lite/poseidon1';
import { poseidon16 } from 'poseidon-lite/poseidon16';
import { poseidon2 } from 'poseidon-lite/poseidon2';
import { poseidon5 } from 'poseidon-lite/poseidon5';
import { direct, type Implementation, type Prepared } from '../frame/timed.js';
import { digest, rootOf, type InputCount } from './workloads.js';

export const CIRCOMLIBJS = 'circomlibjs';
export const POSEIDON_LITE = 'poseidon-lite';

let built: Promise<Poseidon> | undefined;

/** All rows share one build, which takes some tenths of a second. */
const circomHash = (): Promise<Poseidon> =>
  (built ??= import('circomlibjs').then(({ buildPoseidon }) => buildPoseidon()));

const elementsOf = ({ F }: Poseidon, values: readonly bigint[]): Uint8Array[] =>
  values.map((value) => F.e(value));

export const circomlibjs: Implementation<bigint[]> = {
  name: CIRCOMLIBJS,
  async prepare(inputs): Promise<Prepared<Uint8Array>> {
    const hash = await circomHash();
    const rows = inputs.map((row) => elementsOf(hash, row));
    return { run: (index) => hash(rows[index]), toBigInt: (output) => hash.F.toObject(output) };
  },
};

export const circomlibjsLoop: Implementation<bigint[][]> = {
  name: CIRCOMLIBJS,
  async prepare([pairs]): Promise<Prepared<Uint8Array[]>> {
    const hash = await circomHash();
    const rows = pairs.map((pair) => elementsOf(hash, pair));
    return {
      run: () => rows.map((row) => hash(row)),
      toBigInt: (hashes) => digest(hashes.map((each) => hash.F.toObject(each))),
    };
  },
};

export const circomlibjsTree: Implementation<bigint[]> = {
  name: CIRCOMLIBJS,
  async prepare([values]): Promise<Prepared<Uint8Array>> {
    const hash = await circomHash();
    const leaves = elementsOf(hash, values);
    return { run: () => rootOf(leaves, hash), toBigInt: (root) => hash.F.toObject(root) };
  },
};

const LITE_HASHES = { 1: poseidon1, 2: poseidon2, 5: poseidon5, 16: poseidon16 };

export const poseidonLite = (count: InputCount): Implementation<bigint[]> =>
  direct({ name: POSEIDON_LITE }, (inputs) => LITE_HASHES[count](inputs));

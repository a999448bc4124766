import { createRing } from 'modring';
import { compile } from 'modring/formula';
import type { Row } from '../frame/suite.js';
import { timed, type Implementation } from '../frame/timed.js';
import { circomlibjs, POSEIDON_LITE, poseidonLite } from '../poseidon/peers.js';
import { hashWorkload } from '../poseidon/workloads.js';
import { P } from './programs/poseidon-constants.js';
import { poseidonIn } from './programs/poseidon.js';

const modring: Implementation<bigint[]> = {
  name: 'modring',
  technique: 'montgomery',
  prepare(inputs) {
    const ring = createRing(P);
    const compiled = compile(ring, poseidonIn(ring), { eager: true });
    return {
      run: (index) => ring.toBigInt(compiled(inputs[index].map((value) => ring.from(value)))),
      toBigInt: (output: bigint) => output,
    };
  },
};

/** The target is against poseidon-lite, since both multiply by the whole matrix in every round. */
export const poseidonRow = (atLeast?: number): Row => ({
  label: 'Poseidon, BN254, two inputs',
  bits: 254,
  unit: 'ms',
  contenders: timed(hashWorkload(2), [modring, circomlibjs, poseidonLite(2)]),
  comparisons: [{ against: [circomlibjs.name] }, { against: [POSEIDON_LITE], atLeast }],
});

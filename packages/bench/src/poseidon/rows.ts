import { merkleLevels, poseidon, poseidonMany } from 'modring/poseidon';
import type { Contender, Entrant, Row } from '../frame/suite.js';
import { direct, timed, type Implementation, type Prepared } from '../frame/timed.js';
import type { ColdStart } from '../suites/host.js';
import {
  CIRCOMLIBJS,
  circomlibjs,
  circomlibjsLoop,
  circomlibjsTree,
  POSEIDON_LITE,
  poseidonLite,
} from './peers.js';
import { digest, hashWorkload, pairsWorkload, treeWorkload, type InputCount } from './workloads.js';

const OURS = { name: 'modring', technique: 'montgomery' };

export const hashRow = (count: InputCount, atLeast?: number): Row => ({
  label: `poseidon, ${count} ${count === 1 ? 'input' : 'inputs'}`,
  unit: 'ms',
  contenders: timed(hashWorkload(count), [
    direct(OURS, (inputs) => poseidon(inputs)),
    circomlibjs,
    poseidonLite(count),
  ]),
  comparisons: [{ against: [CIRCOMLIBJS], atLeast }, { against: [POSEIDON_LITE] }],
});

export function manyRow(length: number): Row {
  const ours: Implementation<bigint[][]> = {
    ...OURS,
    prepare: ([pairs]): Prepared<bigint[]> => ({
      run: () => poseidonMany(pairs),
      toBigInt: digest,
    }),
  };
  return {
    label: `poseidonMany, ${length} pairs`,
    unit: 'ms',
    contenders: timed(pairsWorkload(length), [ours, circomlibjsLoop]),
    comparisons: [{ against: [CIRCOMLIBJS] }],
  };
}

export const treeRow = (depth: number, atLeast?: number): Row => ({
  label: `merkleLevels, 2^${depth} leaves`,
  unit: 'ms',
  contenders: timed(treeWorkload(depth), [
    direct(OURS, (leaves) => merkleLevels(leaves)[depth][0]),
    circomlibjsTree,
  ]),
  comparisons: [{ against: [CIRCOMLIBJS], atLeast }],
});

/** The import and the first hash of two inputs in a new process, without the start of the engine. */
export function firstHashRow(coldStart: ColdStart, atMost: number): Row {
  const workload = hashWorkload(2);
  const contender = (entrant: Entrant, specifier: string, name: string): Contender => ({
    ...entrant,
    open: async () => ({
      sample() {
        const { elapsedMs, result } = coldStart(specifier, name, [workload.inputs()[0]]);
        workload.check(0, result);
        return elapsedMs;
      },
    }),
  });
  return {
    label: 'import and first hash of 2 inputs',
    unit: 'ms',
    // A start outlasts a usual round.
    timeScale: 2,
    contenders: [
      contender(OURS, 'modring/poseidon', 'poseidon'),
      contender({ name: POSEIDON_LITE }, 'poseidon-lite/poseidon2', 'poseidon2'),
    ],
    comparisons: [{ atMost }, { against: [POSEIDON_LITE] }],
  };
}

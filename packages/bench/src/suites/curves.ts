import { ecdsaRows } from '../curves/ecdsa.js';
import { ffjavascript, mclWasm, montgomery, noble, type MsmPeer } from '../curves/msm-peers.js';
import { fixedPointsRow, msmRow } from '../curves/msm.js';
import { multiplyRows } from '../curves/multiples.js';
import { BLS12_381, BN254 } from '../curves/subjects.js';
import type { Suite } from '../frame/suite.js';
import { targetsFor, type Host } from './host.js';

/** Every peer runs in one row on two engines. Elsewhere, time is spent only on those that can be fastest. */
const peersAt4096 = (engine: Host['engine']): MsmPeer[] =>
  engine === 'node' || engine === 'chromium'
    ? [montgomery, ffjavascript, mclWasm, noble]
    : [montgomery];

export const curvesSuite = ({ engine }: Host): Suite => ({
  name: 'curves',
  description: 'sums of multiples of points, single multiples and ECDSA, against five peers',
  everyEngine: true,
  onlyWhenNamed: true,
  rows: [
    ...[2, 16, 128, 1024].map((length) => msmRow(BLS12_381, length, [montgomery, mclWasm])),
    msmRow(BLS12_381, 4096, peersAt4096(engine), targetsFor(1.5)[engine]),
    msmRow(BLS12_381, 2 ** 16, [montgomery]),
    msmRow(BN254, 2 ** 14, [ffjavascript], targetsFor(3.5)[engine]),
    fixedPointsRow(BLS12_381, 4096, montgomery),
    ...multiplyRows(),
    ...ecdsaRows(targetsFor(1.3)[engine]),
  ].map((row) => ({ ...row, rounds: 7 })),
});

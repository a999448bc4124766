import { ecdsaRows } from '../curves/ecdsa.js';
import { ffjavascript, mclWasm, montgomery, noble } from '../curves/msm-peers.js';
import { fixedPointsRow, msmRow } from '../curves/msm.js';
import { multiplyRows } from '../curves/multiples.js';
import { BLS12_381, BN254 } from '../curves/subjects.js';
import type { Suite } from '../frame/suite.js';
import { targetsFor, type Host } from './host.js';

export const curvesSuite = ({ engine }: Host): Suite => ({
  name: 'curves',
  description: 'sums of multiples of points, single multiples and ECDSA, against five peers',
  everyEngine: true,
  onlyWhenNamed: true,
  rows: [
    // Only the row with a target has every peer. The others have those that can be the fastest.
    ...[2, 16, 128, 1024].map((length) => msmRow(BLS12_381, length, [montgomery, mclWasm])),
    msmRow(BLS12_381, 4096, [montgomery, ffjavascript, mclWasm, noble], targetsFor(1.5)[engine]),
    msmRow(BLS12_381, 2 ** 16, [montgomery]),
    msmRow(BN254, 2 ** 14, [ffjavascript], targetsFor(3.5)[engine]),
    fixedPointsRow(BLS12_381, 4096, montgomery),
    ...multiplyRows(),
    ...ecdsaRows(targetsFor(1.3)[engine]),
  ].map((row) => ({ ...row, rounds: 7 })),
});

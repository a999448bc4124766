import { describe, expect, test } from 'vitest';
import { ecdsaRows } from '../src/curves/ecdsa.js';
import { ffjavascript, mclWasm, montgomery, noble } from '../src/curves/msm-peers.js';
import { fixedPointsRow, msmRow } from '../src/curves/msm.js';
import { multiplyRows } from '../src/curves/multiples.js';
import { packed } from '../src/curves/plain-curve.js';
import { BLS12_381, BN254, P256, SECP256K1 } from '../src/curves/subjects.js';
import { sumWorkload, verifyingWorkload } from '../src/curves/workloads.js';
import { runSuite } from '../src/frame/run.js';
import { namesOf } from '../src/frame/suite.js';
import { timedAsync } from '../src/frame/timed.js';
import { createWorkload } from '../src/frame/workload.js';
import { hashRow, manyRow, treeRow } from '../src/poseidon/rows.js';
import { curvesSuite } from '../src/suites/curves.js';
import { poseidonSuite } from '../src/suites/poseidon.js';
import { steadyGauge } from './machine.js';

test.each([BLS12_381, BN254, P256, SECP256K1])(
  "the oracle's multiples on $name are noble's",
  (curve) => {
    const { order, multiples } = curve.plain;
    const scalars = [1n, 2n, 3n, 2n ** 200n, order / 3n, order - 1n];
    expect(multiples(scalars)).toEqual(scalars.map((k) => curve.noble.BASE.multiply(k).toAffine()));
  },
);

test('the points of a sum all differ, and a wrong sum is refused', () => {
  const workload = sumWorkload(BN254.plain, 600);
  const [{ points }] = workload.inputs();
  expect(new Set(points.map(({ x }) => x)).size).toBe(600);
  expect(() => workload.check(0, packed(points[0]))).toThrow('wrong result');
});

test('each signature has a key of its own, and some are invalid', () => {
  const signed = verifyingWorkload(SECP256K1.plain).inputs();
  expect(new Set(signed.map(({ publicKey }) => publicKey.x)).size).toBe(signed.length);
  expect(new Set(signed.map(({ isValid }) => isValid))).toEqual(new Set([true, false]));
});

test('the results of an asynchronous contender are checked for each input in turn', async () => {
  const workload = createWorkload(
    () => [1n, 2n],
    (x) => x,
  );
  const prepare = async () => ({ run: async () => 1n, toBigInt: (x) => x });
  const probe = await timedAsync(workload, { name: 'constant', prepare }).open(0);
  await expect(probe.sample(0)).rejects.toThrow('wrong result for input 1');
});

test.each([
  ['node', [1.5, 3.5, 1.3, 1.5, 2.5]],
  ['chromium', [1.5, 3.5, 1.3, 1.5, 2.5]],
  ...['firefox', 'deno', 'bun', 'node20'].map((engine) => [engine, [1, 1, 1, 1]]),
  ['webkit', []],
])('the required ratios on %s are %j', (engine, ratios) => {
  const rows = [curvesSuite, poseidonSuite].flatMap((suite) => suite({ engine }).rows);
  expect(rows.flatMap(({ comparisons }) => comparisons[0].atLeast ?? [])).toEqual(ratios);
});

describe('every contender gives the right answers', { tags: ['slow'] }, () => {
  test.each([
    msmRow(BLS12_381, 16, [montgomery, ffjavascript, mclWasm, noble]),
    msmRow(BN254, 16, [ffjavascript]),
    fixedPointsRow(BLS12_381, 64, montgomery),
    ...multiplyRows(),
    ...ecdsaRows(),
    ...[1, 2, 5, 16].map((count) => hashRow(count)),
    manyRow(8),
    treeRow(4),
  ])('in the row $label', async (row) => {
    const schedule = { warmUpMs: 0, rounds: 2, roundMs: 1, patience: 0 };
    const suite = { name: 's', description: '', rows: [row] };
    const { rows } = await runSuite(suite, schedule, steadyGauge());
    expect(namesOf(rows[0].measurements)).toEqual(namesOf(row.contenders));
  });
});

import { expect, test } from 'vitest';
import { examine } from '../src/leakage/measure.js';
import { faultsOf, tableOf } from '../src/leakage/report.js';
import { largestT, welch } from '../src/leakage/statistics.js';
import { subjects } from '../src/leakage/subjects.js';

test('Welch’s t is the difference of the means over its standard error', () => {
  // The variances are 1 and 20/3, so the squared error is 1/3 + 5/3.
  expect(welch([1, 2, 3], [2, 4, 6, 8])).toBeCloseTo(-3 / Math.SQRT2, 12);
  expect(welch([5, 5], [5, 5])).toBe(0);
});

test('cutting the slowest times shows a difference that interruptions hide', () => {
  const classes = Array.from({ length: 4000 }, (_, i) => i % 2);
  const times = classes.map((own, i) => (i % 50 < 2 ? 1e6 : 100 + ((i >> 1) % 7) + own));
  const [first, second] = [0, 1].map((wanted) => times.filter((_, i) => classes[i] === wanted));
  expect(Math.abs(welch(first, second))).toBeLessThan(1);
  expect(largestT({ times, classes })).toBeGreaterThan(10);
});

test('on a simulated clock, a routine is flagged exactly if its cost depends on its input', async () => {
  let [clock, calls] = [0, 0];
  const subjectOf = (name, extra) => ({
    name,
    isControl: name === 'control',
    fixed: new Uint8Array(8),
    prepare: (bytes) => bytes.some(Boolean),
    run: (isRandom) => (clock += 100 + (calls++ % 5) + (isRandom ? extra : 0)),
  });
  const findings = [];
  for (const [name, extra] of Object.entries({ control: 1, steady: 0, leaky: 1 }))
    findings.push(await examine(subjectOf(name, extra), 1e6, () => clock));
  const engines = [{ label: 'Simulated', findings }];
  expect(faultsOf(engines)).toEqual(['Simulated: the time depends on the input: leaky']);
  expect(
    tableOf(engines)
      .split('\n')
      .map((line) => line.includes('**')),
  ).toEqual([false, false, true, false, true]);
  const blind = [{ label: 'Coarse', findings: [{ ...findings[0], t: 3 }] }];
  expect(faultsOf(blind)).toEqual([expect.stringContaining('did not flag a control')]);
});

test('every subject takes its fixed input and another, and two are controls', () => {
  const all = subjects();
  for (const { fixed, prepare, run } of all)
    for (const bytes of [fixed.slice(), fixed.map((_, i) => 255 - i)])
      expect(() => run(prepare(bytes))).not.toThrow();
  expect(all.filter(({ isControl }) => isControl)).toHaveLength(2);
});

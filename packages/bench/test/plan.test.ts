import { expect, test } from 'vitest';
import { plan } from '../src/node/plan.js';
import { nodeSuites } from '../src/node/suites.js';
import { ENGINES } from '../src/publish/results.js';
import { sweepSuite } from '../src/suites/sweep.js';

const outline = (request) =>
  plan({ time: 1, ...request }).map(
    ({ engine, role, jobs }) => `${role} ${engine}: ${jobs.map(({ suite }) => suite)}`,
  );

test('--full runs everything on the current Node, and seven suites on each other engine', () => {
  expect(outline({ full: true })).toEqual([
    `main node: ${nodeSuites('node').map(({ name }) => name)}`,
    ...ENGINES.slice(1).map(
      (engine) => `other ${engine}: sweep,formulas,vectors,alternation,inverses,curves,poseidon`,
    ),
  ]);
});

test('a named suite runs on the main engine, on the named ones, or here', () => {
  const suite = ['toolbox'];
  expect(outline({ full: true, suite })).toEqual(['main node: toolbox']);
  expect(outline({ suite, engine: ['bun'] })).toEqual(['other bun: toolbox']);
  expect(outline({ suite })[0]).toMatch(/^here node(20)?: toolbox$/);
});

test('--full measures a named suite on each engine for which it is published', () => {
  expect(outline({ full: true, suite: ['curves', 'poseidon', 'toolbox', 'footprint'] })).toEqual([
    'main node: curves,poseidon,toolbox,footprint',
    ...ENGINES.slice(1).map((engine) => `other ${engine}: curves,poseidon`),
  ]);
});

test('another build runs in the guarded suites, or in the named ones', () => {
  const guarded = 'sweep,formulas,alternation,large-pow,ring-operations,special-moduli,footprint';
  const beside = 'other';
  expect(outline({ beside, engine: ['node', 'bun'] })).toEqual([
    `main node: ${guarded}`,
    'other bun: sweep,formulas,alternation',
  ]);
  const twinned = (request) =>
    plan(request)[0].jobs.flatMap((job) => (job.beside ? job.suite : []));
  expect(twinned({ beside, full: true }).join()).toBe(guarded);
  expect(twinned({ beside, suite: ['toolbox'] })).toEqual(['toolbox']);
  expect(twinned({ full: true })).toEqual([]);
});

test('what cannot run is refused', () => {
  expect(() => outline({ suite: ['footprint'], engine: ['bun'] })).toThrow('only on --engine node');
  expect(() => outline({ suite: ['sweep'], bits: [64], engine: ['bun'] })).toThrow('no row');
});

test.each([
  ['node', 1.7, 2.5],
  ['node20', 1.7, 2.5],
  ['firefox', 1.7, 2.5],
  ['chromium', 1.7, 2],
  ['bun', 1.3, 1.3],
  ['deno', 1.3, 1.3],
  ['webkit', 1.2, 1.2],
])("the sweep's targets on %s are %d, and %d from 384 bits", (engine, below, above) => {
  expect(sweepSuite({ engine }).rows.map(({ comparisons }) => comparisons[0].atLeast)).toEqual([
    ...Array(2).fill(below),
    ...Array(59).fill(above),
  ]);
});

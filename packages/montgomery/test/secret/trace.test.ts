import { fromBytes } from '@modring/core';
import { i32Array, ModuleBuilder, when, Workspace } from '@modring/core/wasm';
import { describe, expect, test, vi } from 'vitest';
import { modPow, modPowSecret } from '../../src/index.js';
import { integerPlan } from '../../src/kernels/plan.js';
import { createRsaPrivate, createSecretRing } from '../../src/secret/index.js';
import { naivePow, randomBits } from '../support.js';
import { bytesOf, isMemoryZero, keyOf, mapParts, primeOf } from './support.js';
import { compileTraced, traced } from './tracer.js';

// For comparison, modPow runs on the same kernels, which are the ones that the tracer can read.
vi.mock('../../src/kernels/plan.js', async (original) => {
  const plans = await original();
  return { ...plans, planFor: plans.integerPlan };
});

vi.spyOn(ModuleBuilder.prototype, 'compile').mockImplementation(compileTraced);

describe.each([
  ['word', 31, 31],
  ['word', 32, 63],
  ['limbs', 64, 64],
  ['limbs', 255, 255],
  ['limbs', 448, 100],
  ['dot', 521, 100],
  ['dot', 2048, 23],
])('%s kernel, %i bits', (family, bits, exponentBits) => {
  const [odd, base] = randomBits(bits - 1, 2);
  const n = (1n << BigInt(bits - 1)) | odd | 1n;
  const top = 1n << BigInt(exponentBits - 1);
  const dense = [2n * top - 1n, top | randomBits(exponentBits - 1, 1, 7)[0]];

  test('has one trace for all exponents and bases', () => {
    expect(integerPlan(bits + 3, { range: 'half', inverse: 'positive' }).key).toContain(family);
    const jobs = [
      ...[0n, 1n, top, ...dense].map((e) => [base, e]),
      ...[0n, 1n, n - 1n].map((x) => [x, dense[1]]),
    ];
    const traces = jobs.map(([x, e]) => {
      const { result, trace } = traced(() => modPowSecret(x, e, n, { exponentBits }));
      expect(result).toBe(naivePow(x, e, n));
      return trace;
    });
    for (const trace of traces) expect(trace).toEqual(traces[0]);
    expect(traces[0].select).toBe(0);
    for (const kind of ['branch', 'address']) expect(traces[0][kind]).toBeGreaterThan(exponentBits);
    expect(traces[0].call).toBeGreaterThan(exponentBits / 2);
  });

  test('has one trace for all moduli of its length', () => {
    const moduli = [n, 2n ** BigInt(bits) - 1n, 2n ** BigInt(bits - 1) + 1n];
    expectOneTrace(
      moduli.map((other) => () => modPowSecret(base, dense[1], other, { exponentBits })),
    );
  });

  test('leaves its memory zero', () => {
    modPowSecret(base, dense[1], n, { exponentBits });
    expect(isMemoryZero()).toBe(true);
  });

  test('whereas modPow has a trace for each exponent of one length', () => {
    const digests = [top + 1n, ...dense].map(
      (e) => traced(() => modPow(base, e, n, { range: 'half' })).trace.digest,
    );
    expect(new Set(digests).size).toBe(3);
  });
});

/** Runs each job, and expects one trace of them all, in which there is no `select`. */
function expectOneTrace(jobs) {
  // The first call of all may probe the engine.
  jobs[0]();
  const runs = jobs.map((job) => traced(job));
  const [{ trace }] = runs;
  for (const run of runs) expect(run.trace).toEqual(trace);
  expect([trace.select, trace.address > 0, trace.request > 0]).toEqual([0, true, true]);
  return runs.map(({ result }) => result);
}

describe.each([1, 4, 5, 32, 56, 57, 129])('a secret ring of %i bytes', (length) => {
  const bits = 8 * length;
  const full = (1n << BigInt(bits)) - 1n;
  const [odd, x, y] = randomBits(bits, 3);
  // Some have leading zero bytes. None shares a factor with 2, whose inverse is taken.
  const moduli = [odd | 1n, full, (odd >> BigInt(bits >> 1)) | 1n, 3n, 1n];
  const operands = [
    [x, y],
    [0n, 0n],
    [full, 1n],
    [y, y],
    [1n, full],
  ];
  const create = (n) => createSecretRing(bytesOf(n, length));

  test('has one trace for setting up any modulus', () => {
    expectOneTrace(moduli.map((n) => () => create(n)));
  });

  test.each([
    ['add', length, length],
    ['sub', length, 2 * length + 1],
    ['mul', length + 3, length],
    ['pow', length, length],
    ['equals', length, length],
    ['reduce', 5 * length + 2],
  ])('has one trace of %s for all moduli and operands', (method, ...lengths) => {
    const jobs = moduli.map(create).flatMap((ring) =>
      operands.map((values) => {
        const given = lengths.map((own, i) => bytesOf(values[i], own));
        if (method === 'pow') given[1] = given[1].subarray(-3);
        return () => ring[method](...given);
      }),
    );
    expectOneTrace(jobs);
  });

  test('has one trace of inv, also where there is no inverse', () => {
    const inverseOrCode = ({ inv }, value) => {
      try {
        return fromBytes(inv(bytesOf(value, length)));
      } catch (error) {
        return error.code;
      }
    };
    const jobs = moduli
      .map(create)
      .flatMap((ring) => [2n, 0n, x, full].map((value) => () => inverseOrCode(ring, value)));
    expect(expectOneTrace(jobs).slice(0, 2)).toEqual([
      ((moduli[0] + 1n) / 2n) % moduli[0],
      'ERR_NOT_INVERTIBLE',
    ]);
  });
});

// The longer primes run in two lanes where there are fused multiply-adds, and otherwise on the dot kernel.
describe.each([8, 61])('RSA keys with primes of %i bytes', (length) => {
  const bits = 8 * length;
  const keys = [
    [bits, bits - 1],
    [bits - 2, bits - 3],
    [bits - 30, bits - 9],
    [20, bits - 4],
  ].map((lengths) => keyOf(...lengths.map((own) => primeOf(own))));
  const padded = (key) =>
    mapParts(key, (part, name) => bytesOf(part, { n: 2 * length, e: 3 }[name] ?? length));
  const jwkOf = (key) => mapParts(padded(key), (part) => Buffer.from(part).toString('base64url'));

  test.each([
    ['bytes', padded],
    ['base64url', jwkOf],
  ])('have one trace for being read from %s', (_, convert) => {
    expectOneTrace(keys.map(convert).map((parts) => () => createRsaPrivate(parts)));
  });

  test('have one trace for all inputs and all randomness', () => {
    const cases = keys.flatMap((key) => [0n, key.p, key.n - 1n].map((c) => ({ key, c })));
    const jobs = cases.map(({ key, c }) => {
      const { apply } = createRsaPrivate(padded(key));
      return () => fromBytes(apply(bytesOf(c, 2 * length)));
    });
    const powers = expectOneTrace(jobs).map((m, i) => naivePow(m, 65537n, cases[i].key.n));
    expect(powers).toEqual(cases.map(({ c }) => c));
  });
});

test.each([
  ['load', (secret) => i32Array(0).set(0, i32Array(secret).get(0))],
  ['store', (secret) => i32Array(secret).set(0, secret)],
  ['branch', (secret) => when(secret, () => {})],
])('the tracer sees a lone %s that depends on a secret', (_, body) => {
  const module = new ModuleBuilder();
  const { leak } = module.compile({ leak: module.routine(body) }, new Workspace(8));
  expect(traced(() => leak(0)).trace.digest).not.toBe(traced(() => leak(4)).trace.digest);
});

// Cloudflare Workers may compile WebAssembly while they start, and are refused during a request.
import { checkPrimeSync, createHash } from 'node:crypto';
import { beforeAll, describe, expect, test } from 'vitest';
import { allCases, ecdsaCase, groupCase, hashCase } from './curve-cases.js';
import { Project, tarball } from './project.js';
import { COMPILES_AT_START, LATEST, startWorker, WORKERD, type Call } from './workerd.js';
import { BULK_PRIMES, bulkAnswers, bulkInputs } from './workers/bulk.js';
import { EQUAL_PRIMES, secretCase, UNEQUAL_PRIMES } from './workers/secrets.js';
import { PUBLISHED } from './workspace.js';

const project = new Project();

beforeAll(() =>
  project.install('--prefer-offline', '--ignore-scripts', ...PUBLISHED.map(tarball), WORKERD),
);

/** An odd number of exactly `bits` bits, which is the same in every run. */
function odd(bits: number, seed: number | string): bigint {
  const hash = createHash('shake256', { outputLength: Math.ceil(bits / 8) }).update(`${seed}`);
  return BigInt.asUintN(bits, BigInt(`0x${hash.digest('hex')}`)) | (1n << BigInt(bits - 1)) | 1n;
}

function power(base: bigint, exponent: bigint, n: bigint): bigint {
  let result = 1n;
  for (const bit of exponent.toString(2))
    result = (result * result * (bit === '1' ? base : 1n)) % n;
  return result;
}

/** `times` steps of y ← y² + c mod n, from y. */
function walk(n: bigint, y: bigint, c: bigint, times: number): bigint {
  for (let step = 0; step < times; step++) y = (y * y + c) % n;
  return y;
}

/** The greatest prime of each length, and the field of the curve BN254. */
const PRIMES = [
  2n ** 254n - 245n,
  2n ** 2048n - 1557n,
  21888242871839275222246405745257275088696311157297823662689037894645226208583n,
];

async function expectPower(
  call: Call,
  name: string,
  bits: number,
  seed: number,
  ...rest: object[]
) {
  const [base, exponent, n] = [odd(bits - 1, `b${seed}`), odd(bits, `e${seed}`), odd(bits, seed)];
  expect(await call(name, base, exponent, n, ...rest)).toBe(power(base, exponent, n));
}

async function expectInverse(call: Call, n: bigint) {
  // A power of two is invertible modulo any odd number.
  const a = power(2n, odd(32, 0), n);
  expect((((await call('modInv', a, n)) as bigint) * a) % n).toBe(1n);
}

async function expectRingAndFormula(call: Call, n: bigint) {
  const [a, b, c] = [n / 3n, n / 7n, n % 1000n];
  expect(await call('inRing', n, a, b, 65537n)).toBe(power((a * b + a) % n, 65537n, n));
  expect(await call('byFormula', n, a, c, 300)).toBe(walk(n, a, c, 300));
}

async function expectPrimality(call: Call) {
  for (const n of PRIMES.flatMap((p) => [p, p - 2n, p - 6n])) {
    expect(await call('isProbablePrime', n)).toBe(checkPrimeSync(n));
  }
  for (const p of PRIMES) expect(await call('isProbablePrime', p)).toBe(true);
}

const BULK_LENGTHS = Object.keys(BULK_PRIMES).map(Number);

async function expectBulk(call: Call, bits: number) {
  const p = BULK_PRIMES[bits];
  const inputs = bulkInputs(p);
  const answers = bulkAnswers(p, inputs);
  for (const technique of ['auto', 'montgomery'])
    expect(await call('inBulk', p, inputs, { technique })).toEqual(answers);
}

async function expectCases(call: Call, cases: ReturnType<typeof allCases>) {
  for (const { name, work, args, answers } of cases)
    expect(await call('resultsOf', { work, args }), name).toEqual(answers);
}

/** Runs `use` on a Worker that must have compiled all that it needs while it started. */
async function withoutCompiling(use: (call: Call) => Promise<void>, worker = 'prepared') {
  const call = await startWorker(project, worker);
  expect(await call('startUp')).toEqual({ prepared: true, compiled: true });
  await use(call);
  expect(await call('compilesSinceStart')).toBe(0);
}

describe.each(['ring-at-start', 'bare'])('without prepare, the Worker %s', (worker) => {
  test('answers far more powers than would pay for a compile', async () => {
    const call = await startWorker(project, worker);
    for (let seed = 0; seed < 30; seed++) await expectPower(call, 'modPow', 2048, seed);
  });

  test('inverts', async () => {
    const call = await startWorker(project, worker);
    for (let seed = 0; seed < 100; seed++) await expectInverse(call, odd(2048, seed));
  });

  test('computes in rings and formulas', async () => {
    const call = await startWorker(project, worker);
    for (const bits of [61, 255, 777, 2048]) await expectRingAndFormula(call, odd(bits, 0));
  });

  test('computes on vectors, and runs ladders', async () => {
    const call = await startWorker(project, worker);
    for (const bits of BULK_LENGTHS) await expectBulk(call, bits);
  });

  test('computes on curves, and hashes', async () => {
    await expectCases(await startWorker(project, worker), allCases());
  });

  test('tests primality', async () => {
    await expectPrimality(await startWorker(project, worker));
  });

  test('factorizes', async () => {
    const call = await startWorker(project, worker);
    for (const primes of [
      [2147483647n, 4294967291n],
      [193707721n, 761838257287n],
      [1000000007n, 4294967291n, 2n ** 521n - 1n],
    ]) {
      const n = primes.reduce((product, p) => product * p);
      expect(await call('factorize', n)).toEqual(primes.map((p) => [p, 1n]));
    }
  });

  test('computes modulo 20,000 bits', async () => {
    const call = await startWorker(project, worker);
    const [base, exponent, n] = [odd(19_999, 1), odd(512, 2), odd(20_000, 3)];
    const wanted = power(base, exponent, n);
    for (let turn = 0; turn < 4; turn++)
      expect(await call('modPow', base, exponent, n)).toBe(wanted);
    await expectInverse(call, n);
    await expectRingAndFormula(call, n);
  });

  test('runs modPowMany on its own thread', async () => {
    const call = await startWorker(project, worker);
    const jobs = Array.from({ length: 10 }, (_, seed) => [3n, odd(2048, 'e'), odd(2048, seed)]);
    expect(await call('modPowMany', jobs)).toEqual(
      jobs.map(([base, e, n]) => ({ status: 'fulfilled', value: power(base, e, n) })),
    );
  });

  test.each([
    ['modPow', [3n, odd(777, 1), odd(777, 2), { backend: 'wasm' }]],
    ['createRing', [odd(777, 2), { backend: 'wasm' }]],
    ['modPowSecret', [3n, odd(777, 1), odd(777, 2)]],
    ['secretResults', secretCase(2n ** 521n - 1n, 2n ** 127n - 1n).args],
  ])('names prepare when %s demands a kernel that it lacks', async (name, args) => {
    const call = await startWorker(project, worker);
    await expect(call(name, ...args)).rejects.toMatchObject({
      name: 'RangeError',
      code: 'ERR_ARGUMENT',
      message: expect.stringContaining('prepare'),
    });
    await expectPower(call, 'modPow', 777, 0);
  });

  test('cannot prepare during a request', async () => {
    const call = await startWorker(project, worker);
    expect(await call('prepare', { bits: [777] })).toBe(false);
  });
});

test('a ring from start-up computes during requests, also new formulas', async () => {
  const call = await startWorker(project, 'ring-at-start');
  const [p, a, b] = [2n ** 255n - 19n, odd(250, 1), odd(250, 2)];
  expect(await call('backendOfOwnRing')).toBe('wasm');
  expect(await call('inOwnRing', a, b, p - 2n)).toBe(power((a * b + a) % p, p - 2n, p));
  expect(await call('byFormulaInOwnRing', a, 5n, 100_000)).toBe(walk(p, a, 5n, 100_000));
});

test.each(BULK_LENGTHS)('a ring of %i bits from start-up works in bulk later', async (bits) => {
  const call = await startWorker(project, 'bulk-at-start');
  const inputs = bulkInputs(BULK_PRIMES[bits]);
  expect(await call('backendOfOwnRing', bits)).toBe('wasm');
  expect(await call('inBulkInOwnRing', bits, inputs)).toEqual(
    bulkAnswers(BULK_PRIMES[bits], inputs),
  );
});

test('under an older compatibility date, which never compiles, answers are right', async () => {
  const call = await startWorker(project, 'ring-at-start', '2025-01-01');
  expect(await call('backendOfOwnRing')).toBe('js');
  for (let seed = 0; seed < 10; seed++) await expectPower(call, 'modPow', 2048, seed);
  await expectRingAndFormula(call, odd(2048, 0));
  await expectBulk(call, 254);
  await expectCases(call, [ecdsaCase('secp256k1'), hashCase([2])]);
});

describe('after prepare, requests compile nothing', () => {
  test.each([254, 2048])('for powers of %i bits', (bits) =>
    withoutCompiling(async (call) => {
      for (let seed = 0; seed < 5; seed++) {
        await expectPower(call, 'modPow', bits, seed, { backend: 'wasm' });
        await expectPower(call, 'modPow', bits, seed);
      }
    }),
  );

  test.each([254, 2048])('for inverses of %i bits', (bits) =>
    withoutCompiling(async (call) => {
      for (let seed = 0; seed < 100; seed++) await expectInverse(call, odd(bits, seed));
    }),
  );

  test.each([254, 2048])('for rings and new formulas of %i bits', (bits) =>
    withoutCompiling(async (call) => {
      for (const n of [odd(bits, 0), odd(bits, 1), odd(bits, 2), 2n ** BigInt(bits) - 1n]) {
        expect(await call('backendOf', n)).toBe('wasm');
        await expectRingAndFormula(call, n);
      }
    }),
  );

  test.each(BULK_LENGTHS)('for vectors and ladders of %i bits', (bits) =>
    withoutCompiling((call) => expectBulk(call, bits)),
  );

  test('for primality tests', () => withoutCompiling(expectPrimality));

  test('for modPowSecret', () =>
    withoutCompiling(async (call) => {
      for (let seed = 0; seed < 5; seed++) await expectPower(call, 'modPowSecret', 2048, seed);
    }));

  test('for secret rings and RSA keys', () =>
    withoutCompiling(async (call) => {
      const { args, answers } = secretCase(...EQUAL_PRIMES);
      expect(await call('secretResults', ...args)).toEqual(answers);
    }));
});

test('a prepared length also serves an RSA key whose primes differ in length', async () => {
  const call = await startWorker(project, 'prepared');
  const { args, answers } = secretCase(...UNEQUAL_PRIMES);
  expect(await call('secretResults', ...args)).toEqual(answers);
});

/** A formula is interpreted until its program has paid for itself, which takes fewer turns than this. */
const TURNS = 500;

/** An interpreted hash or verification enters WebAssembly for each product, so over 500 times. */
const MOST_KERNEL_CALLS = 100;

/** Every turn must give `wanted` and use WebAssembly, and run as whole formulas there from turn `first` on. */
async function expectInKernels(
  call: Call,
  first: number,
  name: string,
  args: unknown[],
  wanted: unknown,
) {
  const turns = (await call(name, TURNS, ...args)) as { result: unknown; kernelCalls: number }[];
  expect(turns.map(({ result }) => result)).toEqual(Array(TURNS).fill(wanted));
  expect(turns.filter(({ kernelCalls }) => kernelCalls === 0)).toEqual([]);
  expect(turns.slice(first).filter(({ kernelCalls }) => kernelCalls > MOST_KERNEL_CALLS)).toEqual(
    [],
  );
}

describe.each(['curves-prepared', 'lengths-prepared'])('%s compiles nothing', (worker) => {
  const CURVES = ['secp256k1', 'p256'];
  // Preparing a length alone leaves each formula to wait until its passes have paid.
  const first = worker === 'curves-prepared' ? 0 : TURNS - 1;

  test('for hashes, which run in kernels', () =>
    withoutCompiling(async (call) => {
      const { args, answers } = hashCase([2]);
      await expectInKernels(call, first, 'watchHash', args[0].singles, answers.poseidon[0]);
    }, worker));

  test.each(CURVES)('for verifications on %s, which run in kernels', (name) =>
    withoutCompiling(
      (call) => expectInKernels(call, first, 'watchVerification', ecdsaCase(name).args, true),
      worker,
    ),
  );

  test('for sums, multiples, recovery, many hashes and a tree', () =>
    withoutCompiling(
      (call) =>
        expectCases(call, [...CURVES.map(groupCase), ...CURVES.map(ecdsaCase), hashCase([2])]),
      worker,
    ));
});

// The two dates give a Worker different ways to yield to the event loop.
describe.each([COMPILES_AT_START, LATEST])(
  'with the clocks frozen, at date %s, modPowAsync',
  (date) => {
    // This takes a few tenths of a second on plain bigint, so it spans many slices.
    const job = [3n, odd(50_000, 1), odd(2048, 2)] as const;
    const wanted = power(...job);

    type Watched = {
      power: bigint;
      shares: number[];
      sharesAfterTimer: number;
      checkpoints: string[];
    };

    test('lets timers run and reports progress', async () => {
      const call = await startWorker(project, 'frozen-clock', date);
      const { power, shares, sharesAfterTimer } = (await call('watch', ...job, 60)) as Watched;
      expect(power).toBe(wanted);
      expect(shares.length).toBeGreaterThan(2);
      expect(shares).toEqual(shares.toSorted((a, b) => a - b));
      expect(shares.at(-1)).toBe(1);
      expect(sharesAfterTimer).toBeGreaterThan(0);
    });

    test.each([0, 0.02])('saves every %d seconds', async (seconds) => {
      const call = await startWorker(project, 'frozen-clock', date);
      const { checkpoints } = (await call('watch', ...job, seconds)) as Watched;
      expect(checkpoints.length).toBeGreaterThan(0);
      expect(await call('resume', ...job, checkpoints.at(-1))).toBe(wanted);
    });

    test('stops on a signal, and resumes from what it saved', async () => {
      const call = await startWorker(project, 'frozen-clock', date);
      const stopped = (await call('abort', ...job)) as Record<string, unknown>;
      expect(stopped).toMatchObject({ reason: 'enough', checkpoint: expect.any(String) });
      expect(stopped.lastShare).toBeGreaterThan(0);
      expect(stopped.lastShare).toBeLessThan(0.9);
      expect(await call('resume', ...job, stopped.checkpoint)).toBe(wanted);
    });
  },
);

import { fromBytes, gcd } from '@modring/core';
import { range } from '@modring/core/wasm';
import { expect, onTestFinished, test, vi } from 'vitest';
import { expectError } from '../../../core/test/support.js';
import { integerPlan } from '../../src/kernels/plan.js';
import { createSecretRing } from '../../src/secret/index.js';
import { naivePow, randomBits } from '../support.js';
import { bytesOf, isMemoryZero, onIntegers, randomBytes } from './support.js';

/** Compares every method with `bigint`, for a modulus and operands that are written in `length` bytes. */
function expectAgreement(n, length, operands) {
  const ring = createSecretRing(bytesOf(n, length));
  const [add, sub, mul, inv] = [ring.add, ring.sub, ring.mul, ring.inv].map((f) =>
    onIntegers(f, length),
  );
  const [got, wanted] = [[], []];
  operands.forEach((x, i) => {
    const y = operands[(i + 1) % operands.length];
    const e = BigInt.asUintN(24, y);
    got.push(add(x, y), sub(x, y), mul(x, y), fromBytes(ring.pow(bytesOf(x), bytesOf(e))));
    wanted.push((x + y) % n, (((x - y) % n) + n) % n, (x * y) % n, naivePow(x, e, n));
    const long = x ** 3n + y;
    got.push(
      ring.reduce(bytesOf(long)),
      ...[x + 5n * n, y].map((z) => ring.equals(bytesOf(x), bytesOf(z))),
    );
    wanted.push(bytesOf(long % n, length), true, (x - y) % n === 0n);
    if (gcd(x, n) !== 1n) return expectError(() => inv(x), 'ERR_NOT_INVERTIBLE', 'shares a factor');
    got.push((inv(x) * x) % n, inv(x) < n);
    wanted.push(1n % n, true);
  });
  expect(got, `${n} in ${length} bytes`).toEqual(wanted);
}

/** Moduli that fill the length, or leave leading zeros, with operands at the edges and at random. */
function expectLength(length, most = Infinity) {
  const bits = 8 * length;
  const full = (1n << BigInt(bits)) - 1n;
  const [odd, x, y] = randomBits(bits, 3, length);
  const short = (odd >> BigInt(Math.floor(bits / 3))) | 1n;
  for (const n of [odd | 1n, full, 3n, short, (full >> 1n) + 2n, 1n].slice(0, most))
    expectAgreement(n, length, [x, y, n - 1n, full, full, 0n, 1n].slice(0, 2 + most));
}

test('every odd modulus of one byte, with every inverse', () => {
  for (let n = 1n; n < 256n; n += 2n)
    expectAgreement(n, 1, range(0, n < 40n ? Number(n) + 2 : 6).map(BigInt));
  expectAgreement(255n, 1, range(0, 256).map(BigInt));
});

test('every length up to 72 bytes', () => range(1, 73).forEach((length) => expectLength(length)));

test('both sides of each change of kernel', { tags: ['slow'] }, () => {
  const keyOf = (words) => integerPlan(32 * words + 3, { range: 'half', inverse: 'positive' }).key;
  for (const words of range(18, 132).filter((words) => keyOf(words) !== keyOf(words + 1)))
    for (const length of [4 * words, 4 * words + 1]) expectLength(length, 4);
});

test.each([256, 2048])('%i bytes', (length) => expectLength(length, 3));

test('a modulus with every count of leading zero bits', () => {
  const [odd, x, y] = randomBits(160, 3);
  for (const zeros of range(0, 160))
    expectAgreement(((odd | (1n << 159n)) >> BigInt(zeros)) | 1n, 20, [x, y]);
});

test('operands and exponents may be empty, padded, long, or views', () => {
  const n = 2n ** 127n - 1n;
  const ring = createSecretRing(Buffer.from([0, 0, ...bytesOf(n)]));
  const [none, [long]] = [new Uint8Array(), randomBytes(70_000, 1)];
  expect([ring.reduce(none), ring.pow(none, none), ring.reduce(long)]).toEqual(
    [0n, 1n, fromBytes(long) % n].map((value) => bytesOf(value, 18)),
  );
  const before = long.slice();
  expect(fromBytes(ring.pow(long.subarray(3, 9), long.subarray(1, 300)))).toBe(
    naivePow(fromBytes(long.slice(3, 9)), fromBytes(long.slice(1, 300)), n),
  );
  expect(Buffer.compare(long, before)).toBe(0);
  expect(ring.pow(bytesOf(3), bytesOf(n - 1n, 40))).toEqual(bytesOf(1, 18));
});

test('rings may be used in turn, and keep no reference to their modulus', () => {
  const moduli = [1_000_003n, 1_000_033n, 3n ** 700n];
  const given = moduli.map((n) => bytesOf(n));
  const rings = given.map((bytes) => createSecretRing(bytes));
  for (const bytes of given) bytes.fill(0);
  for (const x of [5n, 7n ** 900n])
    expect(rings.map(({ mul }) => onIntegers(mul)(x, x))).toEqual(moduli.map((n) => (x * x) % n));
});

test('the memory is zero after each call, also after an error', () => {
  const [[modulus], [x, y]] = [randomBytes(100, 1, 5), randomBytes(130, 2)];
  modulus[99] &= 0xfe;
  expect(() => createSecretRing(modulus)).toThrow('must be odd');
  expect(isMemoryZero()).toBe(true);
  const ring = createSecretRing(bytesOf(3n ** 500n));
  const calls = [ring.add, ring.sub, ring.mul, ring.pow, ring.equals, ring.reduce];
  expect([isMemoryZero(), ...calls.map((call) => (call(x, y), isMemoryZero()))]).not.toContain(
    false,
  );
  expect(() => ring.inv(bytesOf(3n ** 400n))).toThrow('shares a factor');
  expect(isMemoryZero()).toBe(true);
});

test('destroy zeroes what the ring kept, and ends its use', () => {
  const set = vi.spyOn(Uint8Array.prototype, 'set');
  onTestFinished(() => set.mockRestore());
  const ring = createSecretRing(bytesOf(3n ** 500n));
  const copies = set.mock.contexts.filter((bytes) => bytes.some((byte) => byte !== 0));
  expect(copies).toHaveLength(1);
  ring.destroy();
  ring.destroy();
  expect(copies[0].some((byte) => byte !== 0)).toBe(false);
  for (const name of ['add', 'sub', 'mul', 'pow', 'inv', 'equals', 'reduce'])
    expectError(() => ring[name](bytesOf(2), bytesOf(2)), 'ERR_ARGUMENT', 'after destroy()');
});

test.each([
  [() => createSecretRing(987654321n), { name: 'TypeError' }],
  [() => createSecretRing('987654321'), { name: 'TypeError' }],
  [() => createSecretRing([987654321]), { name: 'TypeError' }],
  [() => createSecretRing(bytesOf(987654n)), { code: 'ERR_MODULUS' }],
  [() => createSecretRing(new Uint8Array()), { code: 'ERR_MODULUS' }],
  [() => createSecretRing(new Uint8Array(2049).fill(1)), { code: 'ERR_TOO_LARGE' }],
  [() => createSecretRing(bytesOf(7)).mul(bytesOf(2), 987654), { name: 'TypeError' }],
  [() => createSecretRing(bytesOf(7)).pow(bytesOf(2), 987654n), { name: 'TypeError' }],
  [
    () => createSecretRing(bytesOf(7)).reduce(new Uint8Array(2 ** 24 + 1)),
    { code: 'ERR_TOO_LARGE' },
  ],
  [
    () => createSecretRing(bytesOf(987654321)).inv(bytesOf(987654321)),
    { code: 'ERR_NOT_INVERTIBLE' },
  ],
  [() => bytesOf(987654n, 2), { code: 'ERR_TOO_LARGE' }],
  [() => bytesOf(-987654n), { code: 'ERR_ARGUMENT' }],
  [() => bytesOf('987654'), { name: 'TypeError' }],
  [() => fromBytes([987654]), { code: 'ERR_ARGUMENT' }],
  [() => fromBytes('987654'), { name: 'TypeError' }],
])('refusal %# shows no value', (call, kind) => {
  expect(call).toThrow(
    expect.objectContaining({ ...kind, message: expect.not.stringContaining('987654') }),
  );
  expect(call).toThrow(expect.not.objectContaining({ factor: expect.anything() }));
});

test('refuses to run without WebAssembly', async () => {
  vi.resetModules();
  const fresh = await import('../../src/secret/index.js');
  vi.stubGlobal('WebAssembly', undefined);
  onTestFinished(() => void vi.unstubAllGlobals());
  const key = { n: 'DKE', e: 'EQ', p: 'PQ', q: 'NQ', dp: 'NQ', dq: 'MQ', qi: 'Jg' };
  expectError(() => fresh.createSecretRing(bytesOf(497)), 'ERR_ARGUMENT', 'needs WebAssembly');
  expectError(() => fresh.createRsaPrivate(key), 'ERR_ARGUMENT', 'needs WebAssembly');
  expect(fresh.prepareSecret([16])).toBe(false);
});

import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { fromBytes, toBytes } from '../../src/index.js';
import { readWords, writeWords } from '../../src/runtime/words.js';
import { expectError, holds, natural, ones } from '../support.js';

const bigEndian = (x, length) => [...Buffer.from(x.toString(16).padStart(2 * length, '0'), 'hex')];

describe('writeWords and readWords', () => {
  it('touch exactly their words, at any offset', () => {
    for (const words of [...Array.from({ length: 40 }, (_, i) => i + 1), 127, 128, 129]) {
      const top = ones(64 * words);
      for (const x of [0n, 1n, top, top >> 13n, (3n ** 6000n) & top, 0xfedcba9876543210n]) {
        const bytes = new Uint8Array(8 * words + 6).fill(0xaa);
        writeWords(x, new DataView(bytes.buffer), 3, words);
        const guard = [0xaa, 0xaa, 0xaa];
        expect([...bytes]).toEqual([...guard, ...bigEndian(x, 8 * words).reverse(), ...guard]);
        expect(readWords(new DataView(bytes.buffer), 3, words)).toBe(x);
      }
    }
  });
});

describe('toBytes and fromBytes', () => {
  it('use the fewest bytes, and one for 0', () => {
    expect([0, 255, 256].map((x) => [...toBytes(x)])).toEqual([[0], [255], [1, 0]]);
    expect(toBytes(0, { length: 0 })).toEqual(new Uint8Array(0));
    expect(fromBytes(new Uint8Array(0))).toBe(0n);
  });

  it('agree with hexadecimal in both orders, with any padding', () => {
    holds(
      fc.property(natural(2500), fc.nat(20), fc.boolean(), (x, padding, littleEndian) => {
        const length = Math.ceil(x.toString(16).length / 2) + padding;
        const want = littleEndian ? bigEndian(x, length).reverse() : bigEndian(x, length);
        const bytes = toBytes(x, { length, littleEndian });
        expect(fromBytes(bytes, { littleEndian })).toBe(x);
        expect([[...bytes], bytes.buffer.byteLength]).toEqual([want, length]);
      }),
    );
  });

  it('convert millions of bits', () => {
    const x = ones(2 ** 23) / 1000003n;
    expect(fromBytes(toBytes(x)) === x).toBe(true);
  });

  it('read a Buffer, a view and an array of another realm', () => {
    expect(fromBytes(Buffer.from([1, 2]))).toBe(258n);
    expect(fromBytes(Uint8Array.of(9, 1, 2, 9).subarray(1, 3))).toBe(258n);
    expect(fromBytes(runInNewContext('Uint8Array.of(1, 2)'))).toBe(258n);
  });

  it('refuse what they would have to misread', () => {
    expectError(() => toBytes(-1), 'ERR_ARGUMENT', 'toBytes: value must be at least 0');
    expectError(() => toBytes(256, { length: 1 }), 'ERR_TOO_LARGE', 'at least 2 to hold the value');
    expectError(() => toBytes(1, { length: -1 }), 'ERR_ARGUMENT');
    expectError(() => toBytes(1, { length: 2 ** 40 }), 'ERR_TOO_LARGE');
    expectError(() => toBytes(1, { endian: 'little' }), 'ERR_ARGUMENT', "unknown option 'endian'");
    expectError(() => toBytes(1, { littleEndian: 1 }), TypeError);
    expectError(() => toBytes(1, 32), TypeError, 'options must be an object');
    expectError(() => fromBytes(new Uint8Array(2 ** 24 + 1)), 'ERR_TOO_LARGE');
    for (const bytes of [{ length: 1 }, '01', new Uint16Array(1), new ArrayBuffer(1), null]) {
      expectError(() => fromBytes(bytes), TypeError, 'fromBytes: bytes must be a Uint8Array');
    }
  });

  it.each([
    () => toBytes(987654321n, { length: 2 }),
    () => toBytes(-987654321n),
    () => toBytes('987654321'),
    () => toBytes(987654321.5),
    () => fromBytes(987654321n),
    () => fromBytes('987654321'),
    () => fromBytes([1, 987654321]),
  ])('show no value in the error of %s', (call) => {
    expect(call).toThrow(/^(to|from)Bytes: /);
    expect(call).not.toThrow(/987654321/);
  });
});

it('converts long numbers on a host without TextEncoder and TextDecoder', () => {
  vi.stubGlobal('TextEncoder', undefined);
  vi.stubGlobal('TextDecoder', undefined);
  onTestFinished(() => vi.unstubAllGlobals());
  for (const value of [3n ** 1000n, 3n ** 100_000n]) expect(fromBytes(toBytes(value))).toBe(value);
});

it("writes and reads two's complement in the fewest bytes", () => {
  const signed = { signed: true };
  const hex = (value, options) =>
    Buffer.from(toBytes(value, { ...signed, ...options })).toString('hex');
  expect([-129, 128, 0, -1, 127, -128].map((x) => hex(x))).toEqual([
    'ff7f',
    '0080',
    '00',
    'ff',
    '7f',
    '80',
  ]);
  expect(hex(-2, { length: 3, littleEndian: true })).toBe('feffff');
  for (const bits of [7n, 8n, 63n, 64n, 2047n, 2048n]) {
    for (const x of [-(2n ** bits) - 1n, -(2n ** bits), 2n ** bits - 1n, 2n ** bits]) {
      const bytes = toBytes(x, signed);
      expect(fromBytes(bytes, signed)).toBe(x);
      expect(BigInt.asIntN(8 * bytes.length - 8, x)).not.toBe(x);
      expectError(() => toBytes(x, { signed: true, length: bytes.length - 1 }), 'ERR_TOO_LARGE');
    }
  }
  expect(fromBytes([], signed)).toBe(0n);
  expectError(() => toBytes(-1, { signed: true, length: 0 }), 'ERR_TOO_LARGE');
});

it('reads a plain array, if all of it is bytes', () => {
  expect([[1, 2], []].map(fromBytes)).toEqual([258n, 0n]);
  expectError(() => fromBytes([1, 256]), 'ERR_ARGUMENT', 'bytes[1] must be from 0 to 255');
  expectError(() => fromBytes([-1]), 'ERR_ARGUMENT', 'bytes[0]');
  expectError(() => fromBytes([1.5]), TypeError, 'bytes[0]');
  expectError(() => fromBytes(new Array(2)), TypeError, 'bytes[0]');
});

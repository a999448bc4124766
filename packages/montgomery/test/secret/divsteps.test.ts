import { fromBytes } from '@modring/core';
import { range } from '@modring/core/wasm';
import { expect, test } from 'vitest';
import { naturalKernel } from '../../src/secret/kernels.js';
import { divstepsFor, inversionShape } from '../../src/secret/routines/divsteps.js';
import { Scratch } from '../../src/secret/scratch.js';
import { mod, randomBits } from '../support.js';
import { bytesOf } from './support.js';

/** The twin: `count` divsteps from (1, N, x), with the d that has f ≡ d·x modulo N. */
function divsteps(N, x, count) {
  let [delta, f, g, d, e] = [1, N, x, 0n, 1n];
  for (let step = 1; step <= count; step++) {
    if (delta > 0 && g & 1n) [delta, f, g, d, e] = [-delta, g, -f, e, -d];
    if (g & 1n) [g, e] = [g + f, e + d];
    [delta, g, e] = [delta + 1, g >> 1n, (e & 1n ? e + N : e) >> 1n];
  }
  return { f, g, d };
}

function inKernel(N, x, words, batches) {
  const { limbs, spare } = inversionShape(words);
  return Scratch.during(naturalKernel(), 0, (scratch) => {
    const [modulus, value] = [N, x].map((number) => scratch.read(bytesOf(number, 4 * words)));
    const out = scratch.zero(words + 1);
    scratch.run.invert(out.at, value.at, modulus.at, scratch.zero(spare).at, limbs, batches);
    return fromBytes(scratch.write(out, 4 * out.words));
  });
}

test('the proved count of steps is enough for every pair of up to 8 bits', () => {
  for (const bits of range(1, 9)) {
    const all = range(0, 2 ** bits).map(BigInt);
    const left = all
      .filter((N) => N & 1n)
      .flatMap((N) => all.map((x) => divsteps(N, x, divstepsFor(bits)).g));
    expect(new Set(left)).toEqual(new Set([0n]));
  }
  // These are the counts that the paper gives for 255 and 256 bits.
  expect([255, 256].map(divstepsFor)).toEqual([738, 741]);
});

test.each([1, 2, 15, 16, 33])(
  'the kernel follows the twin after any number of batches, at %i words',
  (words) => {
    const full = (1n << BigInt(32 * words)) - 1n;
    const [odd, random] = randomBits(32 * words, 2);
    const { batches } = inversionShape(words);
    for (const N of [full, odd | 1n, (full >> 1n) + 2n]) {
      for (const x of [random, full, N - 1n, (full >> 1n) + 1n, 1n, 0n]) {
        for (const count of [1, batches >> 1, batches]) {
          const { f, d } = divsteps(N, x, 30 * count);
          expect(inKernel(N, x, words, count) % N).toBe(mod(f < 0n ? -d : d, N));
        }
        expect(divsteps(N, x, 30 * batches).g).toBe(0n);
      }
    }
  },
);

test('a length whose cofactors could outgrow their limbs is refused', () => {
  expect(inversionShape(512).batches).toBe(1575);
  expect(() => inversionShape(1400)).toThrow('overflow');
});

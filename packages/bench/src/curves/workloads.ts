// The inputs of the curve rows. Every point has a known, pseudo-random logarithm to the generator, so
// each answer is one multiple of the generator.
import { modInv } from 'bigint-mod-arith';
import { seededIntegers } from '../frame/random.js';
import { createWorkload, type Workload } from '../frame/workload.js';
import { packed, type PlainCurve, type Point } from './plain-curve.js';

/** The terms of Σ scalars[i]·points[i], where points[i] is logarithms[i]·G. */
export interface Terms {
  readonly points: Point[];
  readonly scalars: bigint[];
  readonly logarithms: bigint[];
}

/** An ECDSA signature with a low s. */
export interface Signed {
  readonly digest: bigint;
  readonly signature: { readonly r: bigint; readonly s: bigint; readonly recovery: number };
  readonly publicKey: Point;
  readonly isValid: boolean;
}

/** So many points are found by multiplication. Any further one is a sum of two, which costs far less. */
const MULTIPLIED = 256;

/** Small sums take turns until they have this many terms together, so that no branch can be learnt. */
const POOL_TERMS = 64;

/** Every signature has a key of its own. */
const SIGNATURES = 256;

/** One signature in this many is for another digest, which costs as much to find out. */
const SPOILED_EVERY = 8;

function randomScalars({ order }: PlainCurve, length: number, seed: number): bigint[] {
  const random = seededIntegers(seed);
  return Array.from({ length }, () => random(320) % order);
}

/** Point i is A[i mod 256] + B[i div 256], for two lists of random multiples of the generator. */
function randomTerms(curve: PlainCurve, length: number): Terms {
  const a = randomScalars(curve, Math.min(length, MULTIPLIED), 1);
  const b = randomScalars(curve, Math.ceil(length / MULTIPLIED), 2);
  const [A, B] = [a, b].map(curve.multiples);
  const places = Array.from({ length }, (_, i) => [i % MULTIPLIED, Math.floor(i / MULTIPLIED)]);
  return {
    points: curve.sums(places.map(([i, j]) => [A[i], B[j]])),
    scalars: randomScalars(curve, length, 3),
    logarithms: places.map(([i, j]) => a[i] + b[j]),
  };
}

function sumOf(curve: PlainCurve, { scalars, logarithms }: Terms): bigint {
  const total = scalars.reduce((sum, k, i) => sum + k * logarithms[i], 0n);
  return packed(curve.multiples([total % curve.order])[0]);
}

/** Sums of `length` terms. An answer is the packed point. */
export const sumWorkload = (curve: PlainCurve, length: number): Workload<Terms> =>
  createWorkload(
    () => {
      const count = Math.ceil(POOL_TERMS / length);
      const { points, scalars, logarithms } = randomTerms(curve, count * length);
      return Array.from({ length: count }, (_, i) => {
        const part = <T>(list: T[]): T[] => list.slice(i * length, (i + 1) * length);
        return { points: part(points), scalars: part(scalars), logarithms: part(logarithms) };
      });
    },
    (terms) => sumOf(curve, terms),
  );

/** Scalars, whose answers are the packed multiples of the generator. */
export const generatorWorkload = (curve: PlainCurve): Workload<bigint> =>
  createWorkload(
    () => randomScalars(curve, POOL_TERMS, 3),
    (k) => packed(curve.multiples([k])[0]),
  );

/** Valid signatures, made as SEC 1 says. The curve's p and order have 256 bits. */
function signatures(curve: PlainCurve): Signed[] {
  const { order } = curve;
  const [keys, nonces, digests] = [4, 5, 6].map((seed) => randomScalars(curve, SIGNATURES, seed));
  const publicKeys = curve.multiples(keys);
  return curve.multiples(nonces).map(({ x, y }, i) => {
    const r = x % order;
    const s = (modInv(nonces[i], order) * (digests[i] + r * keys[i])) % order;
    // Negating s stands for negating the nonce, which changes the parity of y.
    const isHigh = 2n * s > order;
    const recovery = (Number(y & 1n) ^ Number(isHigh)) + (x === r ? 0 : 2);
    const signature = { r, s: isHigh ? order - s : s, recovery };
    return { digest: digests[i], signature, publicKey: publicKeys[i], isValid: true };
  });
}

/** An answer is 1 for a valid signature, and otherwise 0. */
export const verifyingWorkload = (curve: PlainCurve): Workload<Signed> =>
  createWorkload(
    () =>
      signatures(curve).map((signed, i) =>
        i % SPOILED_EVERY === 1
          ? { ...signed, digest: signed.digest ^ 1n, isValid: false }
          : signed,
      ),
    ({ isValid }) => BigInt(isValid),
  );

/** An answer is the packed public key. */
export const recoveringWorkload = (curve: PlainCurve): Workload<Signed> =>
  createWorkload(
    () => signatures(curve),
    ({ publicKey }) => packed(publicKey),
  );

import { fromBytes, modInv, nextPrime, toBytes } from '@modring/core';
import { secretHost } from '@modring/core/wasm';
import { randomBits } from '../support.js';

export const bytesOf = (value, length?) => toBytes(value, { length });

/** Seeded numbers of up to this many bytes. */
export const randomBytes = (length, count, seed?) =>
  randomBits(8 * length, count, seed).map((value) => bytesOf(value, length));

/** The parts of the key with these primes, as integers. */
export function keyOf(p, q, e = 65537n) {
  const [dp, dq] = [p, q].map((prime) => modInv(e, prime - 1n));
  return { n: p * q, e, p, q, dp, dq, qi: modInv(q, p) };
}

/** A seeded prime of about `bits` bits that is not 1 modulo 65537. */
export function primeOf(bits) {
  let prime = nextPrime((1n << BigInt(bits - 1)) | randomBits(bits - 2, 1)[0]);
  while (prime % 65537n === 1n) prime = nextPrime(prime);
  return prime;
}

export const mapParts = (key, convert) =>
  Object.fromEntries(Object.entries(key).map(([name, part]) => [name, convert(part, name)]));

export const inBytes = (key) => mapParts(key, (part) => bytesOf(part));
export const inBase64 = (key) =>
  mapParts(inBytes(key), (part) => Buffer.from(part).toString('base64url'));

/** Calls a method of a secret ring on integers, each written in `length` bytes. */
export const onIntegers =
  (method, length) =>
  (...values) =>
    fromBytes(method(...values.map((value) => bytesOf(value, length))));

export const isMemoryZero = () => secretHost().workspace.i32.every((cell) => cell === 0);

import { modInv, nextPrime, toBytes } from 'modring';
import { seededIntegers } from '../frame/random.js';

export type RsaIntegers = Record<'n' | 'e' | 'd' | 'p' | 'q' | 'dp' | 'dq' | 'qi', bigint>;

const E = 65537n;

/** The key whose primes are the first suitable ones from these numbers on. */
export function keyFrom(...starts: [bigint, bigint]): RsaIntegers {
  const [p, q] = starts.map((start) => {
    let prime = nextPrime(start);
    while (prime % E === 1n) prime = nextPrime(prime);
    return prime;
  });
  const d = modInv(E, (p - 1n) * (q - 1n));
  return { n: p * q, e: E, d, p, q, dp: d % (p - 1n), dq: d % (q - 1n), qi: modInv(q, p) };
}

/** A key of exactly `bits` bits, the same in every engine. */
export function seededKey(bits: number, seed: number = bits): RsaIntegers {
  const random = seededIntegers(seed);
  const start = (): bigint => random(bits / 2) | (3n << BigInt(bits / 2 - 2));
  return keyFrom(start(), start());
}

/** Each part in the bytes that its place in a key of `bits` bits has. */
export function partsOf(key: RsaIntegers, bits: number): Record<keyof RsaIntegers, Uint8Array> {
  const lengths: Partial<Record<string, number>> = { n: bits / 8, d: bits / 8, e: 3 };
  const entries = Object.entries(key).map(([name, part]) => [
    name,
    toBytes(part, { length: lengths[name] ?? bits / 16 }),
  ]);
  return Object.fromEntries(entries);
}

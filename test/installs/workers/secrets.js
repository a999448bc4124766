// Work on secrets, with integers in and out. The module imports nothing, so that each host can run it on its own build.

const bytesOf = (value) => {
  const hex = value.toString(16);
  return Uint8Array.from(hex.padStart(hex.length + (hex.length % 2), '0').match(/../g), (pair) =>
    parseInt(pair, 16),
  );
};

const integerOf = (bytes) => bytes.reduce((value, byte) => 256n * value + BigInt(byte), 0n);

/** For a key of integers: the private operation on `input`, and x·(1/x)·x^e modulo n for that result x. */
export function secretResults({ createRsaPrivate, createSecretRing }, key, input) {
  const parts = Object.fromEntries(
    Object.entries(key).map(([name, part]) => [name, bytesOf(part)]),
  );
  const [rsa, ring] = [createRsaPrivate(parts), createSecretRing(parts.n)];
  const x = rsa.apply(bytesOf(input));
  const back = ring.mul(ring.mul(x, ring.inv(x)), ring.pow(x, parts.e));
  for (const secret of [rsa, ring]) secret.destroy();
  return [integerOf(x), integerOf(back)];
}

function power(base, exponent, n) {
  return [...exponent.toString(2)].reduce((y, bit) => (y * y * (bit === '1' ? base : 1n)) % n, 1n);
}

/** 1/x modulo m, by Euclid's algorithm. */
const inverse = (x, m) => (x === 1n ? 1n : m - (inverse(m % x, x) * m - 1n) / x);

/** The arguments of {@link secretResults} for two primes, and its answers by plain `bigint`. */
export function secretCase(p, q) {
  const [n, e] = [p * q, 65537n];
  const key = {
    n,
    e,
    p,
    q,
    dp: inverse(e, p - 1n),
    dq: inverse(e, q - 1n),
    qi: power(q, p - 2n, p),
  };
  const message = n / 3n;
  const input = power(message, e, n);
  return { args: [key, input], answers: [message, input] };
}

/** Primes for keys of 2048 bits: of one length, and of two. */
export const EQUAL_PRIMES = [2n ** 1024n - 105n, 2n ** 1024n - 179n];
export const UNEQUAL_PRIMES = [2n ** 1536n - 3453n, 2n ** 512n - 569n];

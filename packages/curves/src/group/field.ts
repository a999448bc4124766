import { createPlainRing, modSqrt, type Ring } from '@modring/core';
import { createRing } from '@modring/montgomery';

/** The fastest ring modulo an odd number. Without WebAssembly, that is plain `bigint`. */
export function fastRing(modulus: bigint): Ring {
  const ring = createRing(modulus);
  return ring.backend === 'wasm' ? ring : createPlainRing(modulus);
}

/** A square root of x modulo the ring's prime, or `null`. */
export const squareRoot = (ring: Ring, x: bigint): bigint | null =>
  modSqrt(x, ring.modulus, { createRing: () => ring });

/** The function that gives the result of `create`, which runs at its first call only. */
export function lazily<T>(create: () => T): () => T {
  let made: { readonly value: T } | undefined;
  return () => (made ??= { value: create() }).value;
}

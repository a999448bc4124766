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

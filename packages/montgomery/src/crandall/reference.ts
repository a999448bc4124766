// Crandall's reduction on plain bigint: the twin of its kernels.

/**
 * The number in [−2^(k − 1), 2^(k − 1)) that folding T modulo 2^k − c ends with.
 *
 * The kernels round their last quotient before all carries have arrived. So where this number is close to
 * ±N/2, a kernel may give the one that is N away, as far as its bound on results allows.
 */
export function fold(T: bigint, k: number, c: bigint): bigint {
  for (;;) {
    const low = BigInt.asIntN(k, T);
    if (low === T) return T;
    T = low + ((T - low) >> BigInt(k)) * c;
  }
}

// The forms in which contenders take inputs and give results. These conversions are never timed.
import { bytesToNumberBE, concatBytes, numberToBytesBE } from '@noble/curves/utils.js';
import { packed, type Point } from './plain-curve.js';
import type { Signed } from './workloads.js';

export const SCALAR_BYTES = 32;

export const scalarBytes = (value: bigint): Uint8Array => numberToBytesBE(value, SCALAR_BYTES);

/** The encoding of SEC 1, on a curve of 256 bits. */
export const pointBytes = ({ x, y }: Point, compressed: boolean): Uint8Array =>
  compressed
    ? concatBytes(Uint8Array.of(2 + Number(y & 1n)), scalarBytes(x))
    : concatBytes(Uint8Array.of(4), scalarBytes(x), scalarBytes(y));

/** r and then s. */
export const signatureBytes = ({ r, s }: Signed['signature']): Uint8Array =>
  concatBytes(scalarBytes(r), scalarBytes(s));

/** A result that is an uncompressed point of SEC 1, as the oracle gives it. */
export const packedBytes = (bytes: Uint8Array | null): bigint =>
  packedResult(
    bytes && {
      x: bytesToNumberBE(bytes.subarray(1, 1 + SCALAR_BYTES)),
      y: bytesToNumberBE(bytes.subarray(1 + SCALAR_BYTES)),
    },
  );

/** No answer is infinity, so any other number can stand for it. */
export const packedResult = (point: Point | null): bigint => (point ? packed(point) : -1n);

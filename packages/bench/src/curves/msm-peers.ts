// The peers of `msm`, each on one thread. montgomery takes and gives `bigint`s. The others get their own
// forms of points and scalars, and their result is left projective. None checks its points.
import { pippenger } from '@noble/curves/abstract/curve.js';
import type { WeierstrassPoint } from '@noble/curves/abstract/weierstrass.js';
import { numberToBytesLE } from '@noble/curves/utils.js';
import type { G1 } from 'mcl-wasm';
import type { Contender } from '../frame/suite.js';
import { timed, timedAsync, type Implementation, type Prepared } from '../frame/timed.js';
import type { Workload } from '../frame/workload.js';
import { SCALAR_BYTES } from './encodings.js';
import { packed, type Point } from './plain-curve.js';
import { BLS12_381, type Subject } from './subjects.js';
import type { Terms } from './workloads.js';

/** Makes a peer's contender for a curve, which is BLS12-381 or, where the peer allows, BN254. */
export type MsmPeer = (workload: Workload<Terms>, subject: Subject) => Contender;

const peerOf =
  (implementationOn: (subject: Subject) => Implementation<Terms>): MsmPeer =>
  (workload, subject) =>
    timed(workload, [implementationOn(subject)])[0];

/** The code that took second place in the ZPrize for MSM in WebAssembly. It has only BLS12-381. */
export const montgomery = peerOf(() => ({
  name: 'zprize-montgomery',
  async prepare(inputs): Promise<Prepared<Point>> {
    const { msmBigint } = await import('montgomery');
    const lists = inputs.map(({ points }) => points.map((P) => ({ ...P, isInfinity: false })));
    return { run: (index) => msmBigint(inputs[index].scalars, lists[index]), toBigInt: packed };
  },
}));

/** Only for BLS12-381. It copies all the terms to its stack, which holds 4096 and not 2^14. */
export const mclWasm = peerOf(() => ({
  name: 'mcl-wasm',
  async prepare(inputs): Promise<Prepared<G1>> {
    const { default: mcl } = await import('mcl-wasm');
    await mcl.init(mcl.BLS12_381);
    // Otherwise reading a point costs a multiplication.
    mcl.verifyOrderG1(false);
    const parsed = <T extends { setStr(text: string): void }>(value: T, text: string): T => {
      value.setStr(text);
      return value;
    };
    const lists = inputs.map(({ points, scalars }) => ({
      points: points.map(({ x, y }) => parsed(new mcl.G1(), `1 ${x} ${y}`)),
      scalars: scalars.map((k) => parsed(new mcl.Fr(), `${k}`)),
    }));
    return {
      run: (index) => mcl.mulVec(lists[index].points, lists[index].scalars),
      toBigInt(sum) {
        const [, x, y] = sum.getStr().split(' ').map(BigInt);
        return packed({ x, y });
      },
    };
  },
}));

export const noble = peerOf(({ noble: Points }) => ({
  name: 'noble',
  prepare(inputs): Prepared<WeierstrassPoint<bigint>> {
    const lists = inputs.map(({ points }) => points.map((P) => Points.fromAffine(P)));
    return {
      run: (index) => pippenger(Points, lists[index], inputs[index].scalars),
      toBigInt: (sum) => packed(sum.toAffine()),
    };
  },
}));

/** The parts all have one length. */
function joined(parts: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(parts.length * parts[0].length);
  parts.forEach((part, i) => bytes.set(part, i * part.length));
  return bytes;
}

export const ffjavascript: MsmPeer = (workload, subject) =>
  timedAsync<Terms, Uint8Array>(workload, {
    name: 'ffjavascript',
    async prepare(inputs) {
      const { buildBls12381, buildBn128 } = await import('ffjavascript');
      const { G1 } = await (subject === BLS12_381 ? buildBls12381 : buildBn128)(true);
      const lists = inputs.map(({ points, scalars }) => ({
        points: joined(points.map(({ x, y }) => G1.fromObject([x, y]))),
        scalars: joined(scalars.map((k) => numberToBytesLE(k, SCALAR_BYTES))),
      }));
      return {
        run: (index) => G1.multiExpAffine(lists[index].points, lists[index].scalars),
        toBigInt(sum) {
          const [x, y] = G1.toObject(G1.toAffine(sum));
          return packed({ x, y });
        },
      };
    },
  });

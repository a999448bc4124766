// Inputs for workers/curves.js, with the answers of noble and poseidon-lite. Neither uses WebAssembly or
// a Node API. A case is `{ name, work, args, answers }`, and all of it can go through workers/wire.js.
import { bls12_381 } from '@noble/curves/bls12-381.js';
import { bn254 } from '@noble/curves/bn254.js';
import { ed25519 } from '@noble/curves/ed25519.js';
import { babyjubjub } from '@noble/curves/misc.js';
import { p256 } from '@noble/curves/nist.js';
import { secp256k1 } from '@noble/curves/secp256k1.js';
import { numberToBytesBE } from '@noble/curves/utils.js';
import { poseidon1 } from 'poseidon-lite/poseidon1';
import { poseidon2 } from 'poseidon-lite/poseidon2';
import { poseidon5 } from 'poseidon-lite/poseidon5';

const GROUPS = {
  secp256k1: secp256k1.Point,
  p256: p256.Point,
  bn254: bn254.G1.Point,
  bls12381: bls12_381.G1.Point,
  ed25519: ed25519.Point,
  babyJubjub: babyjubjub.Point,
};

const SIGNERS = { secp256k1, p256 };

/** A sum of this many terms goes by buckets. */
const TERMS = 150;

const LEAVES = 64;

/** Each value is the square of the one before it, plus 3. */
function valuesBelow(modulus, length) {
  let value = 3n ** 150n;
  return Array.from({ length }, () => (value = (value * value + 3n) % modulus));
}

/** Point i is 2^i·first·G, so the logarithm of each sum is known. */
export function groupCase(name) {
  const { BASE, Fn } = GROUPS[name];
  const [first, ...scalars] = valuesBelow(Fn.ORDER, TERMS + 1);
  const times = (k) => BASE.multiplyUnsafe(k % Fn.ORDER);
  const points = [times(first)];
  while (points.length < TERMS) points.push(points.at(-1).double());
  const sumOf = (weights) =>
    times(first * weights.reduce((sum, k, i) => sum + (k << BigInt(i)), 0n)).toAffine();
  return {
    name: `${name}, sums and multiples`,
    work: 'groupResults',
    args: [name, { points: points.map((P) => P.toAffine()), scalars }],
    answers: {
      add: [sumOf([1n, 1n]), sumOf([2n])],
      multiply: [sumOf([scalars[0]]), times(scalars[0]).toAffine()],
      msm: [sumOf(scalars.slice(0, 3)), sumOf(scalars)],
      fixedPoints: sumOf(scalars),
      decoded: sumOf([1n]),
    },
  };
}

export function ecdsaCase(name) {
  const { Point, Signature, sign } = SIGNERS[name];
  const values = valuesBelow(Point.Fn.ORDER, 2);
  const [key, digest] = values.map((value) => numberToBytesBE(value, 32));
  const bytes = sign(digest, key, { prehash: false, format: 'recovered' });
  const { r, s, recovery } = Signature.fromBytes(bytes, 'recovered');
  const publicKey = Point.BASE.multiply(values[0]).toAffine();
  return {
    name: `${name}, ECDSA`,
    work: 'ecdsaResults',
    args: [name, { digest: [...digest], signature: { r, s, recovery }, publicKey }],
    answers: { verified: [true, false], recovered: publicKey },
  };
}

const pairsOf = (values) => values.flatMap((value, i) => (i % 2 ? [[values[i - 1], value]] : []));

/** It hashes single lists of each of the `lengths`, which are among 1, 2 and 5, and many pairs. */
export function hashCase(lengths = [1, 2, 5]) {
  const hash = (inputs) => ({ 1: poseidon1, 2: poseidon2, 5: poseidon5 })[inputs.length](inputs);
  const topOf = (level) => (level.length === 1 ? level : topOf(pairsOf(level).map(hash)));
  const leaves = valuesBelow(bn254.G1.Point.Fn.ORDER, LEAVES);
  const [singles, pairs] = [lengths.map((length) => leaves.slice(0, length)), pairsOf(leaves)];
  return {
    name: 'Poseidon',
    work: 'hashResults',
    args: [{ singles, pairs }],
    answers: { poseidon: singles.map(hash), poseidonMany: pairs.map(hash), root: topOf(leaves) },
  };
}

export const curveCases = () => [
  ...Object.keys(GROUPS).map(groupCase),
  ...Object.keys(SIGNERS).map(ecdsaCase),
];

export const allCases = () => [...curveCases(), hashCase()];

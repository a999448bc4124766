// Runs `msm` on 2^20 different points of BLS12-381. It prints the sum, noble's multiple of the generator
// that the sum must be, and the peak resident memory of the whole process, the inputs included.
import { FpInvertBatch } from '@noble/curves/abstract/modular.js';
import { bls12_381 } from '@noble/curves/bls12-381.js';
import { bls12381 } from './built.js';

const SIDE = 2 ** 10;

const { BASE, Fp, Fn } = bls12_381.G1.Point;

let state = 3n ** 150n;
const nextScalar = () => (state = (state * state + 3n) % Fn.ORDER);

const randomMultiples = () =>
  Array.from({ length: SIDE }, nextScalar).map((log) => ({
    log,
    ...BASE.multiplyUnsafe(log).toAffine(),
  }));

// Each point is the sum of one from each list, so its logarithm is known and it costs few products.
const [rows, columns] = [randomMultiples(), randomMultiples()];
const [points, scalars] = [[], []];
let logOfSum = 0n;
for (const P of rows) {
  const runs = columns.map((Q) => Fp.sub(Q.x, P.x));
  FpInvertBatch(Fp, runs).forEach((inverse, i) => {
    const Q = columns[i];
    const slope = Fp.mul(Q.y - P.y, inverse);
    const x = Fp.create(slope * slope - P.x - Q.x);
    points.push({ x, y: Fp.create(slope * (P.x - x) - P.y) });
    scalars.push(nextScalar());
    logOfSum += scalars.at(-1) * (P.log + Q.log);
  });
}

const sum = bls12381.msm(points, scalars, { inSubgroup: true });
const peakBytes = 1024 * process.resourceUsage().maxRSS;

const wanted = BASE.multiplyUnsafe(logOfSum % Fn.ORDER).toAffine();
const textOf = ({ x, y }) => `${x}, ${y}`;
console.log(
  JSON.stringify({ terms: points.length, sum: textOf(sum), wanted: textOf(wanted), peakBytes }),
);

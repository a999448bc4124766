// Seeded moduli and operands: random ones, and those with the structure that breaks carries.
import { rand, streamWord, PATTERNS } from '../../packages/conformance/src/patterns.ts';

/** The draws of one round, which depend on nothing but the seed and the round's number. */
export function drawsFor(seed, round) {
  const stream = streamWord(seed, round);
  let index = 0;
  const word = () => streamWord(stream, index++);
  const below = (limit) => word() % limit;
  return {
    word,
    below,
    pick: (items) => items[below(items.length)],
    bits: (count) => rand(count, word()),
  };
}

const LIMB_WIDTHS = [
  13, 14, 16, 25, 26, 27, 28, 29, 32, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 64,
];
const twoTo = (bits) => 1n << BigInt(bits);

/** The sizes on both sides of the limits of Crandall's reduction. */
const CRANDALL_EDGES = [126, 127, 317, 318, 521, 522];

/** A size of up to `most` bits, even on a log scale. About half lie at the edge of a limb or a method. */
export function drawSize(draw, most) {
  const bits = Math.ceil(most ** ((draw.below(1000) + 1) / 1000));
  if (draw.below(2)) return bits;
  if (draw.below(12) === 0) return Math.min(most, draw.pick(CRANDALL_EDGES));
  const width = draw.pick(LIMB_WIDTHS);
  return Math.min(most, Math.ceil(bits / width) * width + draw.below(5) - 3);
}

const SHAPES = [
  (draw, bits) => draw.bits(bits),
  (draw, bits) => draw.bits(bits) | 1n,
  (draw, bits) => twoTo(bits) - 1n,
  (draw, bits) => twoTo(bits) - BigInt(draw.below(256)),
  // Crandall's reduction takes 2^k − c up to c = 2^33 − 1.
  (draw, bits) => twoTo(bits) - (draw.bits(1 + draw.below(34)) | 1n),
  (draw, bits) => twoTo(bits) - twoTo(33) + draw.pick([1n, -1n]),
  (draw, bits) => twoTo(bits - 1),
  (draw, bits) => twoTo(bits - 1) + 1n,
  (draw, bits) => twoTo(bits) - twoTo(draw.below(bits)) - 1n,
  (draw, bits) => PATTERNS.runs(bits, draw.word()),
  (draw, bits) => PATTERNS.comb(bits, draw.pick(LIMB_WIDTHS)),
  (draw, bits) => PATTERNS.dots(bits, draw.pick(LIMB_WIDTHS)),
  (draw, bits) => BigInt.asUintN(bits, draw.bits(bits) << BigInt(draw.below(bits))),
  // 65535 = 3·5·17·257, the factors that the transforms' radixes have too.
  (draw, bits) => draw.bits(Math.max(bits - 16, 1)) * 65535n,
  (draw, bits) => 3n ** BigInt(Math.ceil(bits / Math.log2(3))),
];

/** n, or else a modulus of about its size that `accepts` takes: the next, or one k·2^m + c. */
export function acceptedNear(n, accepts = () => true) {
  const shift = BigInt(Math.max(1, n.toString(2).length - Number(1n + (n % 9n))));
  const high = ((n >> shift) | 1n) << shift;
  return [n, n + 1n, high + (BigInt.asIntN(4, n) | 1n), high + 1n].find(
    (m) => m > 0n && accepts(m),
  );
}

/** A modulus of about `bits` bits that `accepts` takes. */
export function drawModulus(draw, bits, accepts) {
  const shaped = draw.pick(SHAPES)(draw, bits);
  return acceptedNear(shaped < 1n ? 1n : shaped, accepts);
}

const OPERANDS = [
  (draw, bits) => draw.bits(bits + 8),
  (draw, bits) => -draw.bits(2 * bits),
  (draw, bits) => draw.pick(SHAPES)(draw, bits),
  (draw, bits) => twoTo(draw.below(bits + 1)) - BigInt(draw.below(2)),
  (draw) => BigInt(draw.below(5) - 2),
  (draw, bits, n) => n - BigInt(draw.below(3)),
  (draw, bits, n) => n / 2n + BigInt(draw.below(2)),
];

/** An integer for the modulus `n` of about `bits` bits. It may be negative or exceed `n`. */
export const drawOperand = (draw, bits, n) => draw.pick(OPERANDS)(draw, bits, n);

/** Mostly short, and one in eight negative. */
export function drawExponent(draw) {
  const bits = 1 + draw.below(draw.below(16) ? 20 : 200);
  const magnitude = draw.below(8) ? draw.pick(SHAPES)(draw, bits) : BigInt(draw.below(4));
  return draw.below(8) ? magnitude : -magnitude;
}

import { createPoseidon } from '@modring/poseidon';
import { Field } from '@noble/curves/abstract/modular.js';
import * as noble from '@noble/curves/abstract/poseidon.js';
import { describe, expect, it } from 'vitest';
import { referencePermutation } from './reference.js';
import { BLS12_381_R, BN254_R, expectError, GOLDILOCKS, range, rowsMod } from './support.js';

const STARK = 2n ** 251n + 17n * 2n ** 192n + 1n;

const optionsOf = (modulus, width, fullRounds, partialRounds, alpha) => ({
  modulus,
  width,
  fullRounds,
  partialRounds,
  alpha,
});

/** Compares the interpreter, the kernel and vectors with the paper's definition. */
function expectReference(options, count = 7) {
  const { modulus, width } = options;
  const { permute, permuteMany, prepare, roundConstants, matrix } = createPoseidon(options);
  const states = [
    new Array(width).fill(0n),
    new Array(width).fill(modulus - 1n),
    ...rowsMod(modulus, count, width),
  ];
  const expected = states.map((state) =>
    referencePermutation({ roundConstants, matrix, ...options }, state),
  );
  expect(permute(states[2])).toEqual(expected[2]);
  expect(prepare()).toBe(true);
  expect(states.map(permute)).toEqual(expected);
  expect(permuteMany(states)).toEqual(expected);
}

describe("the paper's constants", () => {
  // The images of (0, 1, 2, …) that the authors publish with their reference implementation.
  it.each([
    [
      'x5_254_3',
      BN254_R,
      57,
      [
        0x115cc0f5e7d690413df64c6b9662e9cf2a3617f2743245519e19607a4417189an,
        0x0fca49b798923ab0239de1c9e7a4a9a2210312b6a2f616d18b5a87f9b628ae29n,
        0x0e7ae82e40091e63cbd4f16a6d16310b3729d4b6e138fcf54110e2867045a30cn,
      ],
    ],
    [
      'x5_254_5',
      BN254_R,
      60,
      [
        0x299c867db6c1fdd79dcefa40e4510b9837e60ebb1ce0663dbaa525df65250465n,
        0x1148aaef609aa338b27dafd89bb98862d8bb2b429aceac47d86206154ffe053dn,
        0x24febb87fed7462e23f6665ff9a0111f4044c38ee1672c1ac6b0637d34f24907n,
        0x0eb08f6d809668a981c186beaf6110060707059576406b248e5d9cf6e78b3d3en,
        0x07748bc6877c9b82c8b98666ee9d0626ec7f5be4205f79ee8528ef1c4a376fc7n,
      ],
    ],
    [
      'x5_255_3',
      BLS12_381_R,
      57,
      [
        0x28ce19420fc246a05553ad1e8c98f5c9d67166be2c18e9e4cb4b4e317dd2a78an,
        0x51f3e312c95343a896cfd8945ea82ba956c1118ce9b9859b6ea56637b4b1ddc4n,
        0x3b2b69139b235626a0bfb56c9527ae66a7bf486ad8c11c14d1da0c69bbe0f79an,
      ],
    ],
    [
      'x5_255_5',
      BLS12_381_R,
      60,
      [
        0x2a918b9c9f9bd7bb509331c81e297b5707f6fc7393dcee1b13901a0b22202e18n,
        0x65ebf8671739eeb11fb217f2d5c5bf4a0c3f210e3f3cd3b08b5db75675d797f7n,
        0x2cc176fc26bc70737a696a9dfd1b636ce360ee76926d182390cdb7459cf585cen,
        0x4dc4e29d283afd2a491fe6aef122b9a968e74eff05341f3cc23fda1781dcb566n,
        0x03ff622da276830b9451b88b85e6184fd6ae15c8ab3ee25a5667be8592cce3b1n,
      ],
    ],
  ])('give the published vector of poseidonperm_%s', (_, modulus, partialRounds, image) => {
    const { permute } = createPoseidon(optionsOf(modulus, image.length, 8, partialRounds, 5));
    expect(permute(range(image.length))).toEqual(image);
  });

  it.each([
    [2n ** 31n - 1n, 16, 8, 14, 5],
    [GOLDILOCKS, 12, 8, 22, 7],
    [STARK, 3, 8, 83, 3],
    [2n ** 521n - 1n, 2, 6, 9, 7],
  ])("are noble's modulo %s", (modulus, t, roundsFull, roundsPartial, alpha) => {
    const { roundConstants, matrix } = createPoseidon(
      optionsOf(modulus, t, roundsFull, roundsPartial, alpha),
    );
    const theirs = noble.grainGenConstants({ Fp: Field(modulus), t, roundsFull, roundsPartial });
    expect({ roundConstants, mds: matrix }).toEqual(theirs);
  });

  it('fill in for whichever option is left out', () => {
    const options = optionsOf(GOLDILOCKS, 3, 2, 3, 7);
    const paper = createPoseidon(options);
    const [matrix, roundConstants] = [3, 5].map((count) => rowsMod(GOLDILOCKS, count, 3));
    expect(createPoseidon({ ...options, matrix })).toMatchObject({
      matrix,
      roundConstants: paper.roundConstants,
    });
    expect(createPoseidon({ ...options, roundConstants })).toMatchObject({
      matrix: paper.matrix,
      roundConstants,
    });
  });
});

describe('the permutation', () => {
  it.each([
    [101n, 3, 4, 5, 3],
    [2013265921n, 16, 8, 13, 7],
    [GOLDILOCKS, 12, 8, 22, 7],
    [2n ** 127n - 1n, 7, 2, 10, 5],
    [BLS12_381_R, 4, 2, 3, 257],
    [2n ** 521n - 1n, 2, 6, 9, 7],
  ])('follows its definition modulo %s', (...sizes) => expectReference(optionsOf(...sizes)));

  it('follows its definition wherever the last block of partial rounds ends', () => {
    for (const width of [2, 3, 6, 7, 13])
      for (const partialRounds of range(7))
        expectReference(optionsOf(65537n, width, 2, partialRounds, 3), 1);
  });

  it.each([
    [
      'with no sparse form',
      [
        [1, 2, 3],
        [4, 1, 2],
        [5, 2, 4],
      ],
    ],
    [
      'with zeros on its diagonal',
      [
        [0, 1, 0],
        [0, 0, 1],
        [1, 0, 0],
      ],
    ],
    [
      'with a sparse form and a zero in its corner',
      [
        [0, 1, 2],
        [3, 0, 5],
        [6, 7, 0],
      ],
    ],
    [
      'with a row of zeros',
      [
        [0, 0, 0],
        [3, 4, 5],
        [6, 7, 9],
      ],
    ],
    [
      'that is the identity',
      [
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ],
    ],
    [
      'with unreduced entries',
      [
        [3, 1, STARK + 1n],
        [1, -1, 1],
        [1, 1, -2],
      ],
    ],
  ])('takes a matrix %s', (_, matrix) => {
    // A factor of full length keeps the matrix's structure, and makes its entries large.
    for (const factor of [1n, STARK / 7n]) {
      const scaled = matrix.map((row) => row.map((entry) => factor * BigInt(entry)));
      expectReference({ ...optionsOf(STARK, 3, 4, 5, 3), matrix: scaled });
    }
  });

  it('takes every matrix of width 2 modulo 5', () => {
    for (const digits of range(5 ** 4)) {
      const [a, b, c, d] = [...digits.toString(5).padStart(4, '0')].map(Number);
      const options = {
        ...optionsOf(5n, 2, 2, 3, 3),
        matrix: [
          [a, b],
          [c, d],
        ],
        roundConstants: rowsMod(5n, 5, 2, digits),
      };
      const states = rowsMod(5n, 3, 2, digits);
      expect(createPoseidon(options).permuteMany(states)).toEqual(
        states.map((state) => referencePermutation(options, state)),
      );
    }
  });

  it('puts the S-box on the last cell when everything is reversed', () => {
    const [mds, roundConstants, [state]] = [3, 9, 1].map((count) =>
      rowsMod(STARK, count, 3, count),
    );
    const theirs = noble.poseidon({
      Fp: Field(STARK),
      t: 3,
      roundsFull: 4,
      roundsPartial: 5,
      sboxPower: 3,
      mds,
      roundConstants,
      reversePartialPowIdx: true,
    });
    const reversed = (rows) => rows.map((row) => row.toReversed());
    const { permute } = createPoseidon({
      ...optionsOf(STARK, 3, 4, 5, 3),
      matrix: reversed(mds).reverse(),
      roundConstants: reversed(roundConstants),
    });
    expect(permute(state.toReversed()).reverse()).toEqual(theirs(state));
  });

  it("is not changed through the caller's arrays, or through its own", () => {
    const options = {
      ...optionsOf(101n, 2, 2, 1, 3),
      matrix: [
        [2n, 1n],
        [1n, 3n],
      ],
    };
    const { permute, matrix, roundConstants } = createPoseidon(options);
    const expected = referencePermutation({ ...options, roundConstants }, [1, 2]);
    options.matrix[0][0] = 9n;
    expect(() => (matrix[0][0] = 9n)).toThrow(TypeError);
    expect(() => roundConstants.pop()).toThrow(TypeError);
    expect(permute([102, -99])).toEqual(expected);
  });

  it.each([
    [40, 64, 17],
    [11, 60, 1023],
  ])(
    'fits a formula at width %i, with %i and %i dense rounds',
    { tags: ['slow'] },
    (width, full, partial) => {
      const p = 2n ** 61n + 15n;
      const matrix = rowsMod(p, width, width);
      matrix[2] = [1n, ...matrix[1].slice(1)];
      const options = { ...optionsOf(p, width, full, partial, 1021), matrix };
      const { permute, roundConstants } = createPoseidon(options);
      expect(permute(range(width))).toEqual(
        referencePermutation({ ...options, roundConstants }, range(width)),
      );
    },
  );
});

describe('bad input', () => {
  const good = optionsOf(101n, 2, 2, 1, 3);

  it.each([
    [{ modulus: 91 }, 'ERR_MODULUS', 'modulus must be an odd prime, got 91'],
    [{ modulus: 2 }, 'ERR_MODULUS', 'odd prime'],
    [{ modulus: 1 }, 'ERR_MODULUS', 'odd prime'],
    [{ modulus: -101 }, 'ERR_MODULUS', 'modulus'],
    [{ modulus: 2n ** 1279n - 1n }, 'ERR_TOO_LARGE', 'the limit is 1024'],
    [{ modulus: '101' }, TypeError, 'modulus must be'],
    [{ modulus: 5, width: 3 }, 'ERR_ARGUMENT', 'too small for this width'],
    [{ width: 40 }, 'ERR_ARGUMENT', 'give the option matrix'],
    [{ width: 1 }, 'ERR_ARGUMENT', 'width must be at least 2'],
    [{ width: 41 }, 'ERR_TOO_LARGE', 'width must be at most 40'],
    [{ width: undefined }, TypeError, 'width must be'],
    [{ fullRounds: 0 }, 'ERR_ARGUMENT', 'fullRounds must be at least 2'],
    [{ fullRounds: 7 }, 'ERR_ARGUMENT', 'fullRounds must be even'],
    [{ fullRounds: 66 }, 'ERR_TOO_LARGE', 'fullRounds'],
    [{ partialRounds: -1 }, 'ERR_ARGUMENT', 'partialRounds'],
    [{ partialRounds: 1024 }, 'ERR_TOO_LARGE', 'partialRounds'],
    [{ partialRounds: 0.5 }, TypeError, 'partialRounds'],
    [{ width: 40, partialRounds: 80 }, 'ERR_TOO_LARGE', 'at most 131072, got 131200'],
    [{ alpha: 5 }, 'ERR_ARGUMENT', 'both are multiples of 5'],
    [{ alpha: 6 }, 'ERR_ARGUMENT', 'coprime'],
    [{ alpha: 1 }, 'ERR_ARGUMENT', 'alpha must be at least 3'],
    [{ alpha: -1 }, 'ERR_ARGUMENT', 'alpha must be at least 3'],
    [{ alpha: 1027 }, 'ERR_TOO_LARGE', 'alpha'],
    [{ matrix: null }, TypeError, 'matrix must be an array'],
    [{ matrix: [[1, 2]] }, 'ERR_ARGUMENT', 'matrix must have 2 rows of 2 integers'],
    [{ matrix: [[1, 2], [3]] }, 'ERR_ARGUMENT', 'matrix[1] must have 2 integers'],
    [
      {
        matrix: [
          [1, 2],
          [3, '4'],
        ],
      },
      TypeError,
      'matrix[1][1] must be',
    ],
    [{ roundConstants: range(6) }, 'ERR_ARGUMENT', 'roundConstants must have 3 rows of 2'],
    [{ roundConstants: range(3) }, TypeError, 'roundConstants[0] must be an array'],
    [{ mds: [] }, 'ERR_ARGUMENT', "unknown option 'mds'"],
  ])('createPoseidon refuses %o', (change, code, message) => {
    const error = expectError(() => createPoseidon({ ...good, ...change }), code, message);
    expect(error.message).toMatch(/^createPoseidon: /);
  });

  it('createPoseidon needs an object', () => {
    for (const options of [undefined, null, 101n, []])
      expectError(() => createPoseidon(options), TypeError, 'options must be an object');
  });

  it('a state must have as many integers as the width', () => {
    const { permute, permuteMany } = createPoseidon(good);
    expectError(() => permute([1]), 'ERR_ARGUMENT', 'permute: state must have 2 integers');
    expectError(() => permute([1, '2']), TypeError, 'state[1] must be');
    expectError(() => permute(), TypeError, 'state must be an array');
    expectError(() => permuteMany([[1, 2], range(3)]), 'ERR_ARGUMENT', 'permuteMany: states[1]');
    expectError(() => permuteMany(3), TypeError, 'states must be an array');
    expect(permuteMany([])).toEqual([]);
  });
});

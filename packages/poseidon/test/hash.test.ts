import { merkleLevels, poseidon, poseidonMany, preparePoseidon } from '@modring/poseidon';
import { LeanIMT } from '@zk-kit/lean-imt';
import { describe, expect, it } from 'vitest';
import { BN254_R as p, expectError, liteHash, range, rowsMod, valuesMod } from './support.js';

/** Random rows, and those at the ends of the field and of the kernel's signed range. */
const rowsOf = (count, length) => [
  ...[0n, p - 1n, p / 2n, p / 2n + 1n].map((x) => new Array(length).fill(x)),
  ...rowsMod(p, count, length, length),
];

describe('poseidon', () => {
  it('gives the known hashes of small, large and negative inputs', () => {
    const known = 21006547835888082590768846150624862997591893222908591076566389981627311064024n;
    expect(poseidon([7n, 11n])).toBe(known);
    expect(poseidon([7, 11])).toBe(known);
    expect(poseidon([p + 7n, 11n])).toBe(known);
    expect(poseidon([(p << 5000n) + 7n, 11n - p])).toBe(known);
    expect(poseidon([-1, 11])).toBe(
      9931501122316685152561490033792081947676748234143075739688901687241128842030n,
    );
    expect(poseidon([7])).toBe(
      7061949393491957813657776856458368574501817871421526214197139795307327923534n,
    );
  });

  it.each(range(16, 1))('agrees with poseidon-lite on %i inputs', (length) => {
    const [row] = rowsMod(p, 1, length);
    expect(poseidon(row)).toBe(liteHash(row));
  });

  it('gives the same hashes before, while and after its formula is compiled', () => {
    let [ours, theirs] = [0n, 0n];
    for (const i of range(400)) [ours, theirs] = [poseidon([ours, i]), liteHash([theirs, i])];
    expect(ours).toBe(theirs);
  });

  it('leaves its argument alone', () => {
    const inputs = Object.freeze([p + 1n, -2]);
    expect(poseidon(inputs)).toBe(liteHash([1n, p - 2n]));
  });

  it('refuses too few and too many inputs', () => {
    expectError(
      () => poseidon([]),
      'ERR_ARGUMENT',
      'poseidon: inputs must have 1 to 16 integers, got 0',
    );
    expectError(() => poseidon(range(17)), 'ERR_TOO_LARGE', 'got 17');
    expectError(() => poseidon(new Array(2 ** 32 - 1)), 'ERR_TOO_LARGE');
  });

  it.each([[''], ['11'], ['0x1'], [1.5], [2 ** 53], [NaN], [null], [undefined], [true], [[1n]]])(
    'refuses the input %o',
    (x) => expectError(() => poseidon([1n, x]), TypeError, 'poseidon: inputs[1] must be a bigint'),
  );

  it('refuses what is not an array of integers', () => {
    for (const inputs of [undefined, 7n, '12', new Set([1n]), new BigUint64Array(2)])
      expectError(() => poseidon(inputs), TypeError, 'poseidon: inputs must be an array');
    expectError(() => poseidon(['', '11']), TypeError, 'inputs[0]');
    expectError(() => poseidon(new Array(2)), TypeError, 'inputs[0]');
  });
});

describe('poseidonMany', () => {
  it.each([0, 1, 2, 3, 4, 5, 7, 8, 9, 10, 11, 33])('hashes %i rows', (count) => {
    const rows = rowsMod(p, count, 2, count);
    expect(poseidonMany(rows)).toEqual(rows.map(liteHash));
  });

  it('keeps the order of rows of differing lengths, and reduces them', () => {
    const rows = range(40).map((i) =>
      i === 17 ? range(9) : [i - 20, p + BigInt(i), 5].slice(i % 3),
    );
    const reduced = rows.map((row) => row.map((x) => (BigInt(x) + p) % p));
    expect(poseidonMany(rows)).toEqual(reduced.map(liteHash));
  });

  it('hashes more rows than a batch holds', () => {
    const distinct = rowsMod(p, 7, 2);
    const hashes = distinct.map(liteHash);
    const indices = range(2 ** 13 + 1).map((i) => i % 7);
    expect(poseidonMany(indices.map((i) => distinct[i]))).toEqual(indices.map((i) => hashes[i]));
  });

  it('names the row that it refuses', () => {
    expectError(() => poseidonMany('rows'), TypeError, 'poseidonMany: rows must be an array');
    expectError(() => poseidonMany([1n, 2n]), TypeError, 'rows[0] must be an array');
    expectError(() => poseidonMany([[1], [2, '3']]), TypeError, 'rows[1][1] must be');
    expectError(() => poseidonMany([[1], []]), 'ERR_ARGUMENT', 'rows[1] must have 1 to 16');
    expectError(() => poseidonMany([range(17)]), 'ERR_TOO_LARGE', 'rows[0]');
  });
});

describe('preparePoseidon', () => {
  function expectAgreementInKernels(length) {
    expect(preparePoseidon({ inputs: [length] })).toBe(true);
    const rows = rowsOf(5, length);
    const expected = rows.map(liteHash);
    expect(rows.map(poseidon)).toEqual(expected);
    expect(poseidonMany(rows)).toEqual(expected);
  }

  it.each([1, 2, 5, 16])('keeps the hashes of %i inputs', expectAgreementInKernels);
  it.each(range(16, 1))(
    'keeps those of %i inputs, of all widths',
    { tags: ['slow'] },
    expectAgreementInKernels,
  );

  it('needs no options', () => {
    expect([preparePoseidon(), preparePoseidon({}), preparePoseidon({ inputs: [] })]).toEqual([
      true,
      true,
      true,
    ]);
  });

  it('refuses bad options', () => {
    expectError(() => preparePoseidon([2]), TypeError, 'preparePoseidon: options');
    expectError(() => preparePoseidon({ inputs: 2 }), TypeError, 'inputs must be an array');
    expectError(() => preparePoseidon({ inputs: ['2'] }), TypeError, 'inputs[0]');
    expectError(() => preparePoseidon({ inputs: [0] }), 'ERR_ARGUMENT', 'at least 1');
    expectError(() => preparePoseidon({ inputs: [2, 17] }), 'ERR_TOO_LARGE', 'inputs[1]');
    expectError(() => preparePoseidon({ width: 3 }), 'ERR_ARGUMENT', "unknown option 'width'");
  });
});

describe('merkleLevels', () => {
  const leanLevels = (leaves) =>
    JSON.parse(new LeanIMT((left, right) => liteHash([left, right]), leaves).export()).map(
      (level) => level.map(BigInt),
    );

  it.each([...range(19), 31, 32, 33, 101])('has the levels of a LeanIMT of %i leaves', (count) => {
    const leaves = valuesMod(p, count, count);
    expect(merkleLevels(leaves)).toEqual(leanLevels(leaves));
  });

  it('has no root for no leaves, and one leaf is its own root', () => {
    expect(merkleLevels([])).toEqual([[]]);
    expect(merkleLevels([5])).toEqual([[5n]]);
  });

  it('reduces the leaves, also one that moves up unhashed', () => {
    expect(merkleLevels([p + 1n, 2, -3])).toEqual(leanLevels([1n, 2n, p - 3n]));
    expect(merkleLevels([p])).toEqual([[0n]]);
  });

  it('copies the leaves', () => {
    const leaves = [1n, 2n];
    expect(merkleLevels(leaves)[0]).not.toBe(leaves);
  });

  it('refuses what is not an array of integers', () => {
    expectError(() => merkleLevels(), TypeError, 'merkleLevels: leaves must be an array');
    expectError(() => merkleLevels([1, 2, '3']), TypeError, 'leaves[2] must be');
    expectError(() => merkleLevels([[1, 2]]), TypeError, 'leaves[0] must be');
  });
});

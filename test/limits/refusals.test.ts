// @module-tag slow
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { BIN, HEAP, probe } from './child.js';

test('each limit of the library refuses with its code, in a 512 MB heap', async () => {
  const outcomes = await probe('refusals');
  expect(outcomes.length).toBeGreaterThan(60);
  for (const { name, code } of outcomes) {
    expect.soft(code, name).toBe(name.startsWith('budget') ? 'ERR_BUDGET' : 'ERR_TOO_LARGE');
  }
});

const LENGTH = 2 ** 25;
const job = (a) => `{"op":"inv","a":3,"n":${a}}`;

test.each([
  ['a long file', 'inv 3 @- --json', () => '1'.repeat(LENGTH + 1)],
  ['a long modulus', 'inv 3 @- --json', () => '1'.repeat(LENGTH)],
  ['a long line', 'batch -', () => job('1'.repeat(LENGTH))],
  ['a long bare number', 'batch -', () => job('1'.repeat(LENGTH - 99))],
  ['nested JSON', 'batch -', () => job('['.repeat(LENGTH - 99))],
])('the command refuses %s, in a 512 MB heap', (_, argv, input) => {
  const { status, stdout } = spawnSync(process.execPath, [HEAP, BIN, ...argv.split(' ')], {
    input: input(),
    encoding: 'utf8',
  });
  expect([status, JSON.parse(stdout).code]).toEqual([2, 'ERR_TOO_LARGE']);
});

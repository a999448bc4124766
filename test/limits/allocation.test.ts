// @module-tag slow
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { BIN, probe } from './child.js';

test.each([
  ['all that it asks for', 100, 65536, { memories: 3, required: 'right', secret: 'right' }],
  ['one memory', 1, 65536, { memories: 1, required: 'right', secret: 'right' }],
  ['one page', 100, 1, { memories: 3, required: 'ERR_TOO_LARGE', secret: 'right' }],
  ['no memory', 0, 0, { memories: 0, required: 'ERR_ARGUMENT', secret: 'ERR_ARGUMENT' }],
])('a mix of sizes is right where the engine grants %s', async (_, memories, pages, expected) => {
  const report = await probe('allocation', String(memories), String(pages));
  expect(report).toEqual({ outcomes: ['right'], ...expected });
});

test.runIf(process.platform === 'linux')('a limit on address space only slows a power', () => {
  const command = 'ulimit -v 4000000; exec "$0" "$1" pow 3 2^4423-2 2^4423-1';
  expect(String(execFileSync('sh', ['-c', command, process.execPath, BIN]))).toBe('1\n');
});

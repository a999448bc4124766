// @module-tag slow
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';

const cwd = new URL('../examples', import.meta.url);
const programs = readdirSync(cwd).filter((file) => file.endsWith('.js'));

test.each(programs)('%s passes its own checks on the built package', (program) => {
  const { status, stdout, stderr } = spawnSync(process.execPath, [program], {
    cwd,
    encoding: 'utf8',
  });
  expect(stderr).toBe('');
  expect(status).toBe(0);
  expect(stdout).toMatch(/^ok: /);
});

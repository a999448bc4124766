// A user's own tests in Jest, whose jsdom environment hides many of Node's globals and resolves
// packages with the `browser` condition.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { Project, tarball } from './project.js';
import { PUBLISHED } from './workspace.js';

const JEST = ['jest@30.5.2', 'jest-environment-jsdom@30.5.2'];

const project = new Project();

beforeAll(async () => {
  await project.install('--prefer-offline', '--ignore-scripts', ...PUBLISHED.map(tarball), ...JEST);
  cpSync(join(import.meta.dirname, 'jest'), join(project.folder, '__tests__'), { recursive: true });
});

describe.each(['jsdom', 'node'])('in the %s environment', (environment) => {
  test.each(['powers', 'parallel', 'elements', 'curves'])('%s', async (file) => {
    const jest = join(project.folder, 'node_modules/.bin/jest');
    const flags = [`--env=${environment}`, '--no-cache', '--json', '--outputFile=report.json'];
    // A failure throws with Jest's own account of it.
    await project.run(jest, ...flags, '--runTestsByPath', `__tests__/${file}.cjs`);
    const report = JSON.parse(readFileSync(join(project.folder, 'report.json'), 'utf8'));
    expect(report.numPassedTests).toBeGreaterThan(0);
  });
});

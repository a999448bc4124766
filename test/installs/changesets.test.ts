import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Project } from './project.js';
import {
  dependenciesOf,
  manifestOf,
  PARTS,
  PUBLISHED,
  root,
  tool,
  workspaceManifest,
} from './workspace.js';

const manifests = ['packages', 'apps']
  .flatMap((parent) => readdirSync(join(root, parent)).map((name) => join(parent, name)))
  .map((folder) => join(folder, 'package.json'))
  .filter((file) => existsSync(join(root, file)));

/** The packages whose version one changeset moves, tried on a copy of the manifests. */
async function bumpedBy(folder: string, bump: string): Promise<string[]> {
  const copy = new Project();
  for (const file of [
    'package.json',
    'pnpm-workspace.yaml',
    '.changeset/config.json',
    ...manifests,
  ]) {
    cpSync(join(root, file), join(copy.folder, file));
  }
  const { name } = workspaceManifest(folder);
  copy.write('.changeset/trial.md', `---\n'${name}': ${bump}\n---\n\nA trial.\n`);
  await copy.run('git', 'init', '--quiet');
  await copy.run(tool('changeset'), 'version');
  return readdirSync(join(copy.folder, 'packages')).filter(
    (each) => manifestOf(copy.folder, 'packages', each).version !== workspaceManifest(each).version,
  );
}

test.each(PARTS.flatMap((folder) => ['patch', 'minor'].map((bump) => [bump, folder])))(
  'a %s changeset on %s bumps it, the parts that depend on it, and modring',
  async (bump, folder) => {
    const dependents = PARTS.filter((part) => dependenciesOf(part).includes(folder));
    expect(await bumpedBy(folder, bump)).toEqual([folder, ...dependents, 'modring'].sort());
  },
);

test.each(PARTS)('modring pins %s, of which its file for browsers holds a copy', (folder) => {
  expect(workspaceManifest('modring').dependencies[`@modring/${folder}`]).toBe('workspace:*');
});

test('a changeset on core bumps every published package', async () => {
  expect(await bumpedBy('core', 'patch')).toEqual(PUBLISHED);
});

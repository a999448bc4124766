import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const manifestOf = (...folder: string[]) =>
  JSON.parse(readFileSync(join(...folder, 'package.json'), 'utf8'));

export const workspaceManifest = (folder: string) => manifestOf(root, 'packages', folder);

/** The folders of the packages that are released. */
export const PUBLISHED = readdirSync(join(root, 'packages')).filter(
  (folder) => !workspaceManifest(folder).private,
);

/** The packages that `modring` gathers. */
export const PARTS = PUBLISHED.filter((folder) => folder !== 'core' && folder !== 'modring');

const SCOPE = '@modring/';

/** The folders of the packages of ours that a part's manifest names as dependencies. */
export const dependenciesOf = (folder: string): string[] =>
  Object.keys(workspaceManifest(folder).dependencies ?? {})
    .filter((name) => name.startsWith(SCOPE))
    .map((name) => name.slice(SCOPE.length));

export const tool = (name: string) => join(root, 'node_modules', '.bin', name);

// `npm run` hands down this checkout's settings, and a user's shell would have none of them.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_config_(local_prefix|loglevel|json)|NODE_ENV|NODE_PATH)$/i.test(name),
  ),
);

/** The command's stdout. A failure throws with all that the command printed. */
export async function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  try {
    return (await promisify(execFile)(command, args, { cwd, env })).stdout.trim();
  } catch (cause) {
    const { message, stdout } = cause as Error & { stdout?: string };
    throw new Error(`${message}\n${stdout}`, { cause });
  }
}

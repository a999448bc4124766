import type { Engine, RunOptions } from '@modring/engines';
import { build } from 'esbuild';
import { poseidonAlone, wasmAsModule } from './peer-plugins.js';

/** The module at `path` with all that it imports, as one script that any engine can run. */
export async function portableBundle(path: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [path],
    bundle: true,
    format: 'esm',
    target: 'es2022',
    write: false,
    // circomlibjs reads `Worker` while it loads, though it starts none, and Node has no such global.
    define: { Worker: 'globalThis.Worker' },
    plugins: [wasmAsModule, poseidonAlone],
  });
  return outputFiles[0].text;
}

/** Without these a browser coarsens its timer, Firefox to a millisecond. */
const ISOLATED = {
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Embedder-Policy': 'require-corp',
};

/** The headers that give a browser its fine timer. Any other engine takes none. */
export async function timerHeaders({ run }: Engine): Promise<RunOptions['headers']> {
  return (await run("export default () => 'document' in globalThis")) ? ISOLATED : undefined;
}

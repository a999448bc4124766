// What esbuild needs to put two of the peers into a script that any engine can run.
import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Plugin } from 'esbuild';

/** tiny-secp256k1 imports its `.wasm` file as a module. This one holds the bytes and instantiates them. */
export const wasmAsModule: Plugin = {
  name: 'wasm-as-module',
  setup({ onLoad }) {
    onLoad({ filter: /\.wasm$/ }, async ({ path }) => {
      const bytes = await readFile(path);
      const module = new WebAssembly.Module(new Uint8Array(bytes));
      const sources = [...new Set(WebAssembly.Module.imports(module).map((each) => each.module))];
      const names = WebAssembly.Module.exports(module).map(({ name }) => name);
      const contents = `
        ${sources.map((source, i) => `import * as source${i} from '${source}';`).join('\n')}
        const bytes = Uint8Array.from(atob('${bytes.toString('base64')}'), (c) => c.charCodeAt(0));
        const imports = { ${sources.map((source, i) => `'${source}': source${i}`)} };
        export const { ${names} } = (await WebAssembly.instantiate(bytes, imports)).instance.exports;`;
      return { contents, resolveDir: dirname(path) };
    });
  },
};

/** circomlibjs's entry also loads hashes that need Node's modules. Its Poseidon needs none of them. */
export const poseidonAlone: Plugin = {
  name: 'poseidon-alone',
  setup({ onResolve, resolve }) {
    onResolve({ filter: /^circomlibjs$/ }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData) return undefined;
      const entry = await resolve(path, { kind, resolveDir, pluginData: true });
      return { path: join(dirname(entry.path), 'src/poseidon_wasm.js') };
    });
  },
};

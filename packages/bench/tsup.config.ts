import { copyFile } from 'node:fs/promises';
import { build } from 'esbuild';
import { defineConfig } from 'tsup';

// Dependencies stay external, so that what is measured is each package's own build.
export default defineConfig({
  entry: {
    main: 'src/node/main.ts',
    'node-job': 'src/node/node-job.ts',
    'portable-job': 'src/suites/portable-job.ts',
    'node-suites': 'src/node/suites.ts',
    'portable-suites': 'src/suites/index.ts',
    calibrate: 'src/node/calibrate.ts',
    leakage: 'src/node/leakage.ts',
    'leakage-job': 'src/leakage/job.ts',
    'first-call': 'src/node/first-call.ts',
    'peak-memory': 'src/node/peak-memory.ts',
  },
  format: 'esm',
  target: 'es2022',
  splitting: false,
  clean: true,
  async onSuccess() {
    for (const file of ['serve.h', 'powm.c', 'squares.c'])
      await copyFile(`src/node/${file}`, `dist/${file}`);
    await build({
      entryPoints: { 'aliased-paillier': 'paillier-bigint' },
      outdir: 'dist',
      bundle: true,
      format: 'esm',
      platform: 'node',
      alias: { 'bigint-crypto-utils': 'modring/bigint-crypto-utils' },
      external: ['modring/*'],
    });
    // The one exception. The root's `paths` lead to source.
    await build({
      entryPoints: ['src/node/ecm-curve.ts'],
      outdir: 'dist',
      bundle: true,
      format: 'esm',
      target: 'es2022',
      tsconfig: '../../tsconfig.json',
    });
  },
});

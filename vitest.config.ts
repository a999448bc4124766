import { defineConfig } from 'vitest/config';
import { sourceAliases } from './scripts/source-aliases.js';

/**
 * Tests that only compare answers. They share one loaded copy of the source, and so its kernels, which
 * saves more time than most of them take. A test that mocks a module or counts calls stays out.
 */
const SHARING = [
  'test/conformance/*.test.ts',
  'packages/{conformance,curves,hayashi,rns-ecrt,vector}/test/**/*.test.ts',
  'packages/core/test/{checks,number-theory,polynomial,powers}/*.test.ts',
  'packages/dft/test/*.test.ts',
  'packages/modring/test/parse/*.test.ts',
];

const EXCLUDED = ['**/node_modules/**', 'test/installs/**'];

export default defineConfig({
  resolve: {
    // Tests run on source. Those that need the built packages start a process on `dist`.
    alias: sourceAliases,
  },
  test: {
    tags: [{ name: 'slow', description: 'A long test, which `npm test` leaves to `test:slow`.' }],
    testTimeout: 120_000,
    maxWorkers: 2,
    projects: [
      {
        extends: true,
        test: { name: 'sharing', include: SHARING, exclude: EXCLUDED, isolate: false },
      },
      {
        extends: true,
        test: {
          name: 'isolated',
          include: ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts'],
          exclude: [...EXCLUDED, ...SHARING],
        },
      },
    ],
  },
});

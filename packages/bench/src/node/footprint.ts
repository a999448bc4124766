import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import type { Contender, Row, Suite } from '../frame/suite.js';
import { powWorkload } from '../modpow/workload.js';
import { built } from './built.js';
import { coldStart } from './cold-start.js';

const BITS = 2048;
/** One small file with a plain loop: about the least that a cold start can cost. */
const PEER = 'bigint-mod-arith';
const workload = powWorkload(BITS);

function coldStartMs(packageName: string): number {
  const [{ base, exponent, modulus }] = workload.inputs();
  const { elapsedMs, result } = coldStart(packageName, 'modPow', [base, exponent, modulus]);
  workload.check(0, result);
  return elapsedMs;
}

async function bundleBytes(packageName: string): Promise<number> {
  const { outputFiles } = await build({
    stdin: { contents: `export { modPow } from '${packageName}';`, resolveDir: built('.') },
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    write: false,
  });
  const code = Buffer.from(outputFiles[0].contents);
  // The size counts only if the bundle works on its own.
  const { modPow } = await import(`data:text/javascript;base64,${code.toString('base64')}`);
  const [{ base, exponent, modulus }] = workload.inputs();
  workload.check(0, modPow(base, exponent, modulus));
  return gzipSync(code, { level: 9 }).length;
}

const ours = (technique: string, sample: () => number | Promise<number>): Contender[] => [
  { name: 'modPow', technique, open: async () => ({ sample }) },
];

const packageOf = (technique: string): string =>
  technique === 'auto' ? 'modring' : `@modring/${technique}`;

const coldStartRow = (technique: string): Row => ({
  label: `${packageOf(technique)}: import and first ${BITS}-bit call`,
  bits: BITS,
  unit: 'ms',
  // A start outlasts a usual round, and starts vary more than calls do.
  timeScale: 2,
  rounds: 21,
  contenders: [
    ...ours(technique, () => coldStartMs(packageOf(technique))),
    { name: PEER, open: async () => ({ sample: () => coldStartMs(PEER) }) },
  ],
  comparisons: [{ atMost: 2, inUnitsOf: PEER }],
});

const bundleRow = (technique: string): Row => ({
  label: `${packageOf(technique)}: gzipped bundle`,
  unit: 'bytes',
  rounds: 1,
  contenders: ours(technique, () => bundleBytes(packageOf(technique))),
  comparisons: technique === 'montgomery' ? [{ atMost: 20_000 }] : [],
});

export const footprintSuite: Suite = {
  name: 'footprint',
  description:
    'what modPow costs to load: in a new process, without the start of the engine itself, and ' +
    'as a minified bundle made by esbuild',
  guarded: true,
  rows: [
    ...['auto', 'montgomery'].map(coldStartRow),
    ...['auto', 'montgomery', 'dft', 'rns-ecrt', 'hayashi'].map(bundleRow),
  ],
};

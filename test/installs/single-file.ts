// dist/modring.browser.js in a page that has no import map and no bundler.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openEngine } from '../../packages/engines/dist/index.js';
import { allCases } from './curve-cases.js';
import type { Project } from './project.js';
import { BULK_PRIMES, bulkAnswers, bulkInputs } from './workers/bulk.js';
import { decode, encode } from './workers/wire.js';

const PAGE = `
  import * as modring from './modring.browser.js';
  export default async () => {
    const p = modring.parseInteger('2^2203-1');
    const [{ value }] = await modring.modPowMany([[5n, p, p]]);
    const powers = [modring.modPow(3n, p, p), value, modring.bigintModArith.modPow(4, 13, 497)];
    return [...powers, modring.createRing(p).backend].join(' ');
  };`;

const BULK_PAGE = `
  import * as modring from './modring.browser.js';
  import { BULK_PRIMES, bulkInputs, bulkResults } from './bulk.js';
  import { encode } from './wire.js';
  const p = BULK_PRIMES[254];
  export default () => encode(bulkResults(modring, modring.createRing(p), bulkInputs(p)));`;

const CURVES_PAGE = `
  import * as modring from './modring.browser.js';
  import { resultsOf } from './curves.js';
  import { decode, encode } from './wire.js';
  export default (cases) => encode(decode(cases).map((each) => resultsOf(modring, each)));`;

/** The text of each named file in a folder. */
const filesIn = (folder: string, ...names: string[]) =>
  Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name), 'utf8')]));

export function testSingleFile(project: Project): void {
  const dist = join(project.folder, 'node_modules/modring/dist');

  test('the single file for browsers has the names of every entry', async () => {
    const source = `
      import * as single from './node_modules/modring/dist/modring.browser.js';
      const missing = [];
      for (const entry of ${JSON.stringify(project.entries('modring'))}) {
        const holder = {
          'modring/bigint-mod-arith': single.bigintModArith,
          'modring/bigint-crypto-utils': single.bigintCryptoUtils,
        }[entry] ?? single;
        missing.push(...Object.keys(await import(entry)).filter((name) => !(name in holder)));
      }
      console.log(JSON.stringify(missing));`;
    expect(await project.node('single.mjs', source)).toBe('[]');
  });

  test('the single file computes in Chromium, also on workers', async () => {
    const files = filesIn(dist, 'modring.browser.js', 'parallel-browser-worker.js');
    const chromium = await openEngine('chromium');
    expect(await chromium.run(PAGE, { files })).toBe('3 5 445 wasm');
  });

  test('the single file computes on vectors in Chromium', async () => {
    const files = {
      ...filesIn(dist, 'modring.browser.js'),
      ...filesIn(join(import.meta.dirname, 'workers'), 'bulk.js', 'wire.js'),
    };
    const chromium = await openEngine('chromium');
    const p = BULK_PRIMES[254];
    expect(decode(await chromium.run(BULK_PAGE, { files }))).toEqual(bulkAnswers(p, bulkInputs(p)));
  });

  test('the single file computes on curves, and hashes, in Chromium', async () => {
    const files = {
      ...filesIn(dist, 'modring.browser.js'),
      ...filesIn(join(import.meta.dirname, 'workers'), 'curves.js', 'wire.js'),
    };
    const chromium = await openEngine('chromium');
    const cases = allCases();
    expect(decode(await chromium.run(CURVES_PAGE, { files, input: encode(cases) }))).toEqual(
      cases.map(({ answers }) => answers),
    );
  });
}

// What a user does with curves and with Poseidon, whichever package they come from.
import { expect, test } from 'vitest';
import { curveCases, hashCase } from './curve-cases.js';
import { LOADERS, RESOLUTIONS, type Project } from './project.js';
import { decode, encode } from './workers/wire.js';

const helper = (name: string) => new URL(`workers/${name}.js`, import.meta.url).href;

function testCases(project: Project, entry: string, casesOf: typeof curveCases): void {
  test.each(LOADERS)(`$load of ${entry} computes`, async ({ file, load }) => {
    const cases = casesOf();
    const source = `(async () => {
      const { resultsOf } = await import('${helper('curves')}');
      const { decode, encode } = await import('${helper('wire')}');
      const library = ${load}('${entry}');
      console.log(encode(decode('${encode(cases)}').map((each) => resultsOf(library, each))));
    })();`;
    expect(decode(await project.node(file, source))).toEqual(cases.map(({ answers }) => answers));
  });
}

function testTypesOf(project: Project, entry: string, source: string): void {
  test.each(RESOLUTIONS)(
    `the types of ${entry} hold under $resolution resolution`,
    async (settings) => expect(await project.typeErrors(settings, source)).toBe(''),
  );
}

export function testCurves(project: Project, entry: string): void {
  testCases(project, entry, curveCases);
  testTypesOf(
    project,
    entry,
    `import { ecdsaVerify, ed25519, secp256k1 } from '${entry}';
    const P = secp256k1.msm([secp256k1.generator, null], [5n, 7]);
    export const x: bigint | undefined = P?.x;
    export const y: bigint = ed25519.multiply(ed25519.generator, 5n).y;
    export const isValid: boolean = ecdsaVerify(secp256k1, new Uint8Array(32), { r: 1n, s: 1n }, secp256k1.generator);
    // @ts-expect-error: the sum may be infinity.
    export const unchecked: bigint = P.x;
    // @ts-expect-error
    secp256k1.multiply(P, '5');`,
  );
}

export function testPoseidon(project: Project, entry: string): void {
  testCases(project, entry, () => [hashCase()]);
  testTypesOf(
    project,
    entry,
    `import { merkleLevels, poseidon, poseidonMany } from '${entry}';
    export const hash: bigint = poseidon([1n, 2]);
    export const hashes: bigint[] = poseidonMany([[1n, 2n]]);
    export const levels: bigint[][] = merkleLevels(hashes);
    // @ts-expect-error
    poseidon(['1']);`,
  );
}

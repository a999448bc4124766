// Hosts that have no WebAssembly, and hosts that compile only at start-up.
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { referencePermutation } from './reference.js';
import { BN254_R, GOLDILOCKS, liteHash, range, rowsMod } from './support.js';

const OPTIONS = { modulus: GOLDILOCKS, width: 4, fullRounds: 4, partialRounds: 9, alpha: 7 };

/** Core asks the host only once, so each test loads the packages afresh. */
async function loadWith(webAssembly) {
  vi.resetModules();
  vi.stubGlobal('WebAssembly', webAssembly);
  onTestFinished(() => void vi.unstubAllGlobals());
  return import('@modring/poseidon');
}

/** A host that counts the compiles that are asked of it, and refuses them once `isStarted`. */
function startingHost() {
  const host = { isStarted: false, compiles: 0 };
  const { Module } = WebAssembly;
  function CountedModule(bytes) {
    host.compiles++;
    if (host.isStarted)
      throw new WebAssembly.CompileError('Wasm code generation disallowed by embedder');
    return new Module(bytes);
  }
  host.webAssembly = Object.create(WebAssembly, { Module: { value: CountedModule } });
  return host;
}

function expectRightHashes({ poseidon, poseidonMany, merkleLevels }, length) {
  const rows = rowsMod(BN254_R, 9, length);
  const expected = rows.map(liteHash);
  expect(rows.map(poseidon)).toEqual(expected);
  expect(poseidonMany(rows)).toEqual(expected);
  expect(merkleLevels(range(20))[1]).toEqual(range(10).map((i) => liteHash([2 * i, 2 * i + 1])));
}

function expectRightImages({ permute, permuteMany, roundConstants, matrix }) {
  const states = rowsMod(GOLDILOCKS, 9, 4);
  const expected = states.map((state) =>
    referencePermutation({ ...OPTIONS, roundConstants, matrix }, state),
  );
  expect(states.map(permute)).toEqual(expected);
  expect(permuteMany(states)).toEqual(expected);
}

/** Enough hashes for every kernel to be worth compiling. */
const hashOften = ({ poseidon }) => range(5000).reduce((hash, i) => poseidon([hash, i]), 0n);

it('gives the same answers without WebAssembly', async () => {
  const library = await loadWith(undefined);
  const permutation = library.createPoseidon(OPTIONS);
  expect([library.preparePoseidon(), permutation.prepare()]).toEqual([false, false]);
  expectRightHashes(library, 4);
  expectRightImages(permutation);
});

describe('a host that compiles only at start-up', () => {
  it('is asked for nothing by loading the package', async () => {
    const host = startingHost();
    await loadWith(host.webAssembly);
    expect(host.compiles).toBe(0);
  });

  it('is asked for nothing after the hashes are prepared', async () => {
    const host = startingHost();
    const library = await loadWith(host.webAssembly);
    const permutation = library.createPoseidon(OPTIONS);
    expect([library.preparePoseidon({ inputs: [2, 4] }), permutation.prepare()]).toEqual([
      true,
      true,
    ]);
    Object.assign(host, { isStarted: true, compiles: 0 });
    hashOften(library);
    expectRightHashes(library, 4);
    expectRightImages(permutation);
    expect(host.compiles).toBe(0);
  });

  it("is asked for nothing after modring's prepare, which is enough for the kernels", async () => {
    const host = startingHost();
    const library = await loadWith(host.webAssembly);
    const { prepare } = await import('modring');
    expect(prepare({ bits: [254, 64] })).toBe(true);
    Object.assign(host, { isStarted: true, compiles: 0 });
    hashOften(library);
    expectRightHashes(library, 4);
    expectRightImages(library.createPoseidon(OPTIONS));
    expect([library.preparePoseidon(), host.compiles]).toEqual([true, 0]);
  });

  it('gets the same answers if it was not prepared in time', async () => {
    const host = startingHost();
    const library = await loadWith(host.webAssembly);
    library.poseidon([1, 2]);
    host.isStarted = true;
    expect(library.preparePoseidon()).toBe(false);
    expectRightHashes(library, 2);
  });
});

// Work on curves and with Poseidon. The module imports nothing, so that each host can run it on its own
// copy of the library. ../curve-cases.js has the inputs, and the answers of other libraries.

/** `library` holds the exports of `modring/curves`, and `name` is one of its ready curves. */
export function groupResults(library, name, { points, scalars }) {
  const curve = library[name];
  const [[P, Q], [k]] = [points, scalars];
  return {
    add: [curve.add(P, Q), curve.add(P, P)],
    multiply: [curve.multiply(P, k), curve.multiply(curve.generator, k)],
    msm: [3, points.length].map((n) => curve.msm(points.slice(0, n), scalars.slice(0, n))),
    fixedPoints: curve.fixedPoints(points, { inSubgroup: true })(scalars),
    decoded: curve.fromBytes(curve.toBytes(P)),
  };
}

export const verified = (library, name, { digest, signature, publicKey }) =>
  library.ecdsaVerify(library[name], Uint8Array.from(digest), signature, publicKey);

export function ecdsaResults(library, name, signed) {
  const { digest, signature } = signed;
  const forged = { ...signed, signature: { ...signature, s: signature.s + 1n } };
  return {
    verified: [signed, forged].map((each) => verified(library, name, each)),
    recovered: library.ecdsaRecover(library[name], Uint8Array.from(digest), signature),
  };
}

/** `library` holds the exports of `modring/poseidon`. */
export function hashResults({ poseidon, poseidonMany, merkleLevels }, { singles, pairs }) {
  return {
    poseidon: singles.map((inputs) => poseidon(inputs)),
    poseidonMany: poseidonMany(pairs),
    root: merkleLevels(pairs.flat()).at(-1),
  };
}

const WORK = { groupResults, ecdsaResults, hashResults };

/** Does the work that a case names. */
export const resultsOf = (library, { work, args }) => WORK[work](library, ...args);

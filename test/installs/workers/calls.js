// What a request can ask of any Worker here: each function of modring, and a few uses of them.
import * as modring from 'modring';
import * as curves from 'modring/curves';
import * as formulas from 'modring/formula';
import { modPowMany } from 'modring/parallel';
import * as hashes from 'modring/poseidon';
import * as secrets from 'modring/secret';
import * as vectors from 'modring/vector';
import { bulkResults } from './bulk.js';
import { resultsOf } from './curves.js';
import { secretResults } from './secrets.js';

const { compile, repeat } = formulas;

export const inBulk = (ring, inputs) => bulkResults({ ...formulas, ...vectors }, ring, inputs);

/** (a·b + a)^e, by the methods of `ring`. */
export function inRing(ring, a, b, e) {
  const x = ring.from(a);
  return ring.toBigInt(ring.pow(ring.add(ring.mul(x, ring.from(b)), x), e));
}

/** `times` steps of y ← y² + c from a, by a formula that is defined during the call. */
export function byFormula(ring, a, c, times) {
  const walk = compile(ring, (r, x, count) =>
    repeat(r, count, x, (y) => r.add(r.sqr(y), r.from(c))),
  );
  return ring.toBigInt(walk(ring.from(a), times));
}

export const CALLS = {
  ...modring,
  modPowMany,
  backendOf: (n) => modring.createRing(n).backend,
  inRing: (n, ...args) => inRing(modring.createRing(n), ...args),
  inBulk: (n, inputs, options) => inBulk(modring.createRing(n, options), inputs),
  resultsOf: (each) => resultsOf({ ...curves, ...hashes }, each),
  secretResults: (...args) => secretResults(secrets, ...args),
  byFormula: (n, ...args) => byFormula(modring.createRing(n), ...args),
};

// The client of SRP-6a (RFC 5054) with HomeKit's parameters, against the server of fast-srp-hap.
import assert from 'node:assert/strict';
import { createHash, getDiffieHellman, randomBytes, timingSafeEqual } from 'node:crypto';
import { SRP, SrpServer } from 'fast-srp-hap';
import { createSecretRing } from 'modring/secret';

const N = getDiffieHellman('modp15').getPrime();
const g = Uint8Array.of(5);
const ring = createSecretRing(N);
const H = (...parts) =>
  parts.reduce((hash, part) => hash.update(part), createHash('sha512')).digest();
const k = H(N, ring.reduce(g));

const passwordHash = (username, password, salt) => H(salt, H(username, ':', password));

/** The client's public key A, the session key K, its proof M1, and the proof M2 that the server must give. */
function logIn(username, password, salt, B) {
  if (ring.equals(B, Uint8Array.of(0))) throw new RangeError('the server sent a multiple of N');
  const [a, x] = [randomBytes(32), passwordHash(username, password, salt)];
  const A = ring.pow(g, a);
  const u = H(A, B);

  // S = (B − k·g^x)^(a + u·x). Two more powers take the place of a sum of secret exponents.
  const base = ring.sub(B, ring.mul(k, ring.pow(g, x)));
  const K = H(ring.mul(ring.pow(base, a), ring.pow(ring.pow(base, x), u)));

  const hashOfG = H(g);
  const group = H(N).map((byte, i) => byte ^ hashOfG[i]);
  const M1 = H(group, H(username), salt, A, B, K);
  return { A: Buffer.from(A), K, M1, M2: H(A, M1, K) };
}

const [username, salt] = ['Pair-Setup', randomBytes(16)];
const verifier = Buffer.from(ring.pow(g, passwordHash(username, '031-45-154', salt)));

function session(password) {
  const server = new SrpServer(SRP.params.hap, { username, salt, verifier }, randomBytes(32));
  const { A, K, M1, M2 } = logIn(username, password, salt, server.computeB());
  server.setA(A);
  server.checkM1(M1);
  assert(timingSafeEqual(server.computeM2(), M2));
  assert.deepEqual(server.computeK(), K);
}

session('031-45-154');
assert.throws(() => session('031-45-155'), /password/);
console.log('ok: the server accepts the right password and refuses a wrong one');

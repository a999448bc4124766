export {
  bitLength,
  createCrtBasis,
  createPlainRing,
  crt,
  extGcd,
  fromBytes,
  gcd,
  lcm,
  mod,
  modInv,
  modMul,
  slidingWindowPow,
  toBytes,
} from '@modring/core';
export type {
  Backend,
  BackendOptions,
  Bezout,
  Congruence,
  CrtBasis,
  ErrorCode,
  FromBytesOptions,
  Integer,
  ModringError,
  Ring,
  RingElement,
  RingFactory,
  RingOptions,
  ToBytesOptions,
} from '@modring/core';
export { createRing, modPow } from './arithmetic.js';
export * from './async.js';
export * from './number-theory.js';
export * from './powers.js';
export { prepare, type PrepareOptions } from './prepare.js';
export { modPowSecret, type SecretOptions } from '@modring/montgomery';
export { techniques, type Options, type Technique } from './techniques.js';

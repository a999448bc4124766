/**
 * Arithmetic on secrets, with bytes in and bytes out: a ring whose modulus may be secret too, and RSA's private
 * operation. Only lengths are public.
 *
 * @module
 */
export { prepareSecret } from './prepare.js';
export { createSecretRing, type SecretRing } from './ring.js';
export { createRsaPrivate, type RsaPrivate, type RsaPrivateParts } from './rsa.js';

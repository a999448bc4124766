export { modPow } from './mod-pow.js';
export type { MontgomeryOptions } from './options.js';
export { createRedc, type Redc, type RedcOptions } from './redc.js';
export { createRing, type MontgomeryRing } from './ring.js';
export { modPowSecret, type SecretOptions } from './secret/mod-pow-secret.js';
export { prepareSecret } from './secret/prepare.js';
export type { MontgomeryInverse, MontgomeryRange } from './variant.js';

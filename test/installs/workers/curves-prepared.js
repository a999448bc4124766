// A Worker that prepares two curves and the hash of two inputs while it starts.
import { serveCurves } from './watched-curves.js';
import { p256, secp256k1 } from 'modring/curves';
import { preparePoseidon } from 'modring/poseidon';

export default serveCurves([secp256k1.prepare(), p256.prepare(), preparePoseidon({ inputs: [2] })]);

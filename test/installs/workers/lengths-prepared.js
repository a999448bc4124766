// A Worker that prepares only the lengths of the fields, and first meets curves and Poseidon in a request.
import { serveCurves } from './watched-curves.js';
import { prepare } from 'modring';

export default serveCurves([prepare({ bits: [254, 256] })]);

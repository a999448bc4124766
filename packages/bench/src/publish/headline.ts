import { duel, isNativeGmp, isPortablePeer, namedDivision, type Matcher } from './duel.js';
import { table } from './markdown.js';
import {
  MAIN_ENGINE,
  onEngine,
  rowsOf,
  shortLabel,
  type EngineResults,
  type Results,
} from './results.js';
import { worstSize } from './worst-sizes.js';

type Cell = (entry: EngineResults) => string;

const cell =
  (suite: string, labelStart: string, matches: Matcher = isPortablePeer): Cell =>
  (entry) => {
    const row = rowsOf(entry, suite).find(({ label }) => label.startsWith(labelStart));
    const found = row && duel(row, matches);
    return found ? namedDivision(found) : '';
  };

const large = (labelStart: string): Cell => cell('large-pow', labelStart, isNativeGmp);

const LINES: Record<string, Cell> = {
  '`modPow`, 256 bits': cell('sweep', '256 '),
  '`modPow`, 2048 bits': cell('sweep', '2048 '),
  '`modPow`, 4096 bits': cell('sweep', '4096 '),
  '`modPow`, our worst size of 256 to 4096 bits': (entry) => worstSize(entry, isPortablePeer),
  '`msm` of 4096 points, BLS12-381': cell('curves', 'msm, 4096 points'),
  '`ecdsaVerify`, secp256k1': cell('curves', 'ecdsaVerify, secp256k1, uncompressed'),
  '`poseidon` of two inputs': cell('poseidon', 'poseidon, 2 inputs'),
  '`merkleLevels` of 2^14 leaves': cell('poseidon', 'merkleLevels'),
  'X25519 ladder, as a formula': cell('formulas', 'X25519'),
  '`ntt` of 2^16 points, BN254': cell('vectors', 'ntt, 2^16 points, on vectors'),
  '`convolve`, 2^16 by 2^16, 255 bits': cell('convolutions', '2^16 by 2^16'),
  '`modPow`, 2048 bits, against C': cell('sweep', '2048 ', isNativeGmp),
  '`modPow`, 2^20 bits, exponent 65537': large('modPow, 1048576 bits, exponent'),
  '`modPow`, 2^20 bits, 128-bit exponent': large('modPow, 1048576 bits, 128'),
  'The same by `ring.pow`, without set-up': large('ring.pow without set-up, 1048576 bits, 128'),
};

/** The README's table: the current Node and Chromium side by side. */
export function headline(results: Results): string {
  const entries = [MAIN_ENGINE, 'chromium'].flatMap((name) => onEngine(results, name) ?? []);
  const lines = Object.entries(LINES)
    .map(([title, cellOf]) => [title, ...entries.map(cellOf)])
    .filter(([, ...cells]) => cells.some(Boolean));
  return table(['Case', ...entries.map(shortLabel)], lines);
}

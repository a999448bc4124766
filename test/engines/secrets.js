import * as secrets from 'modring/secret';
import { expectRefusal, expectSame } from '../../packages/conformance/src/expect.ts';
import { emptyReport, recordCase } from '../../packages/conformance/src/report.ts';
import {
  EQUAL_PRIMES,
  secretCase,
  secretResults,
  UNEQUAL_PRIMES,
} from '../installs/workers/secrets.js';

const PRIMES = [[61n, 53n], [2n ** 255n - 19n, 2n ** 127n - 1n], EQUAL_PRIMES, UNEQUAL_PRIMES];

/** Secret rings and RSA keys give the answers of `bigint`, or without WebAssembly they refuse. */
export function checkSecrets(hasWebAssembly) {
  const report = emptyReport('secrets');
  for (const { args, answers } of PRIMES.map((primes) => secretCase(...primes))) {
    const results = () => String(secretResults(secrets, ...args));
    const check = hasWebAssembly
      ? () => expectSame('secrets', results(), String(answers))
      : () => expectRefusal('secrets', results, 'ERR_ARGUMENT');
    recordCase(report, `a key of ${args[0].n.toString(2).length} bits`, [['ring', check]]);
  }
  return report;
}

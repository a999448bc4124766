import {
  formatReport,
  runContract,
  runFormulas,
  runVectorOperations,
  runVectors,
  type Report,
} from '@modring/conformance';
import { loadOutsideVectors, loadSuite } from '@modring/conformance/node';
import { explicitCrt } from '@modring/rns-ecrt';
import { describe, expect, test } from 'vitest';
import type { Entry } from './subjects.js';

// In order of size, so that a bounded cache compiles each kernel once.
const bySize = (vectors) => vectors?.toSorted((left, right) => left.bits - right.bits);
const suite = bySize(loadSuite());
let large;
const SLOW = { tags: 'slow' };
let outside;

/** Each size compiles a kernel, so the quick share leaves out whole sizes: most of those past two words. */
const isQuick = ({ bits }) => bits <= 130 || (bits % 3 === 1 && bits <= 4200);
const SHARES = [
  ['a share', {}, isQuick],
  ['the rest', SLOW, (vector) => !isQuick(vector)],
] as const;

/** The counts go on the test as an annotation, which `--reporter=verbose` prints. */
async function expectClean(report: Report, annotate) {
  expect(report.failures.length, formatReport(report)).toBe(0);
  await annotate(formatReport(report));
}

/** The tests that each subject has to pass. */
export function describeSubjects(entries: Entry[]) {
  for (const subject of entries) {
    describe(subject.name, () => {
      for (const [which, options, isIncluded] of SHARES) {
        test(`passes ${which} of the committed vectors`, options, async ({ annotate }) => {
          const filter = (vector, index) =>
            isIncluded(vector) && (subject.caps?.filter?.(vector, index) ?? true);
          const report = runVectors(subject, suite, { ...subject.caps, filter });
          await expectClean(report, annotate);
          expect(report.ran).toBeGreaterThan(0);
          if (!subject.caps?.maxBits) expect(report.skippedBy['too large']).toBeUndefined();
        });
      }

      if (subject.createRing || subject.modPow) {
        test('keeps the contract', ({ annotate }) =>
          expectClean(runContract(subject, subject.caps), annotate));
      }

      if (subject.createRing) {
        test('runs formulas', async ({ annotate }) => {
          const report = runFormulas(subject, subject.caps);
          await expectClean(report, annotate);
          expect(report.ran).toBeGreaterThan(0);
        });

        test('runs operations on vectors', async ({ annotate }) => {
          const report = runVectorOperations(subject, { ...subject.caps, using: explicitCrt });
          await expectClean(report, annotate);
          expect(report.ran).toBeGreaterThan(0);
        });
      }

      if (subject.large) {
        test('passes the large vectors', SLOW, async ({ annotate }) => {
          large ??= bySize(loadSuite('large'));
          const report = runVectors(subject, large, subject.large);
          await expectClean(report, annotate);
          expect(report.ran).toBeGreaterThan(0);
        });
      }

      if (subject.huge) {
        const options = { ...SLOW, skip: process.env.MODRING_HUGE !== '1', timeout: 1_800_000 };
        test('passes the huge vectors', options, async ({ annotate }) => {
          const report = runVectors(subject, loadSuite('huge'));
          await expectClean(report, annotate);
          expect(report.ran).toBeGreaterThan(0);
        });
      }

      const hasOutside = process.env.MODRING_VECTORS !== undefined;
      test.runIf(hasOutside)('passes the vectors in MODRING_VECTORS', SLOW, ({ annotate }) => {
        outside ??= bySize(loadOutsideVectors());
        const report = runVectors(subject, outside, { ...subject.caps, filter: undefined });
        return expectClean(report, annotate);
      });
    });
  }
}

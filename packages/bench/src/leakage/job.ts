import { examine, type Finding } from './measure.js';
import { subjects } from './subjects.js';

/** What each engine runs: every subject, for about this long. */
export default async function run(milliseconds: number): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const subject of subjects()) findings.push(await examine(subject, milliseconds));
  return findings;
}

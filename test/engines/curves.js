// Every ready curve, ECDSA and Poseidon, against noble and poseidon-lite.
import * as curves from 'modring/curves';
import * as hashes from 'modring/poseidon';
import { expectSame } from '../../packages/conformance/src/expect.ts';
import { emptyReport, recordCase } from '../../packages/conformance/src/report.ts';
import { allCases } from '../installs/curve-cases.js';
import { resultsOf } from '../installs/workers/curves.js';
import { encode } from '../installs/workers/wire.js';

export function checkCurvesAndHashes() {
  const report = emptyReport('curves and Poseidon');
  for (const each of allCases()) {
    const check = () => {
      const results = resultsOf({ ...curves, ...hashes }, each);
      for (const [name, want] of Object.entries(each.answers))
        expectSame(name, encode(results[name]), encode(want));
    };
    recordCase(report, each.name, [['ring', check]]);
  }
  return report;
}

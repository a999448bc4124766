import type { Suite } from '../frame/suite.js';
import { alternationSuite } from './alternation.js';
import { choiceSuite } from './choice.js';
import { curvesSuite } from './curves.js';
import { factorizeSuite } from './factorize.js';
import { formulasSuite } from './formulas.js';
import { hayashiSuite } from './hayashi.js';
import type { Host } from './host.js';
import { inversesSuite } from './inverses.js';
import { largePowSuite } from './large-pow.js';
import { mclaughlinSuite } from './mclaughlin.js';
import { montgomeryVariantsSuite } from './montgomery-variants.js';
import { poseidonSuite } from './poseidon.js';
import { ringOperationsSuite } from './ring-operations.js';
import { rnsBatchSuite, rnsEcrtSuite } from './rns-ecrt.js';
import { shortExponentSuite } from './short-exponents.js';
import { sweepSuite } from './sweep.js';
import { techniquesSuite } from './techniques.js';
import { toolboxSuite } from './toolbox.js';
import { vectorsSuite } from './vectors.js';

/** The suites that use no Node API. Without native GMP, targets against it are not judged. */
export const portableSuites = (host: Host): Suite[] => [
  sweepSuite(host),
  formulasSuite(host),
  vectorsSuite(host),
  alternationSuite,
  inversesSuite,
  curvesSuite(host),
  poseidonSuite(host),
  shortExponentSuite,
  choiceSuite,
  largePowSuite(host),
  techniquesSuite(host),
  ringOperationsSuite,
  toolboxSuite,
  factorizeSuite,
  mclaughlinSuite,
  montgomeryVariantsSuite,
  rnsEcrtSuite,
  rnsBatchSuite,
  hayashiSuite,
];

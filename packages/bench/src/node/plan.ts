import type { EngineName } from '@modring/engines';
import type { Job } from '../frame/job.js';
import { refuseUnknown, select, type Filters } from '../frame/select.js';
import { ENGINES, MAIN_ENGINE } from '../publish/results.js';
import { portableSuites } from '../suites/index.js';
import { nodeSuites } from './suites.js';

export interface Request extends Filters {
  readonly engine?: readonly EngineName[];
  readonly full?: boolean;
  readonly time: number;
  readonly patience: number;
  /** The path of another checkout. */
  readonly beside?: string;
}

/** The jobs of one engine. */
export interface Leg {
  readonly engine: EngineName;
  /** `here` is the Node that runs the command. It and `main` have every suite. */
  readonly role: 'here' | 'main' | 'other';
  readonly jobs: readonly Job[];
}

function legOf(request: Request, engine: EngineName, role: Leg['role']): Leg {
  const { suite, bits, technique, contender, full, time, patience, beside } = request;
  const filters = { bits, technique, contender };
  const suites = role === 'other' ? portableSuites({ engine }) : nodeSuites(engine);
  const absent = suite?.find((wanted) => !suites.some(({ name }) => name === wanted));
  if (absent && request.engine)
    throw new RangeError(`--suite ${absent} runs only on --engine ${MAIN_ENGINE}`);
  const wanted = suites.filter(({ name, everyEngine, onlyWhenNamed, guarded }) => {
    // Another engine runs a suite that is not published for it only if both are named.
    if (role === 'other' && !everyEngine && !(suite && request.engine)) return false;
    if (suite) return suite.includes(name);
    return full || (beside ? guarded : !onlyWhenNamed);
  });
  const chosen = select(suites, { ...filters, suite: wanted.map(({ name }) => name) });
  const jobs = chosen.map(({ name, guarded = false }) => ({
    engine,
    suite: name,
    filters,
    time,
    patience,
    beside: beside !== undefined && (guarded || suite !== undefined),
  }));
  return { engine, role, jobs };
}

function legsOf(request: Request): Leg[] {
  if (!request.engine && !request.full) {
    return [legOf(request, parseInt(process.versions.node) <= 20 ? 'node20' : 'node', 'here')];
  }
  const engines = new Set<EngineName>(request.engine ?? ENGINES);
  return [...engines].map((name) => legOf(request, name, name === MAIN_ENGINE ? 'main' : 'other'));
}

/** What runs where. Throws on an unknown value, and if nothing would run. */
export function plan(request: Request): Leg[] {
  refuseUnknown(nodeSuites(MAIN_ENGINE), request);
  const legs = legsOf(request).filter(({ jobs }) => jobs.length > 0);
  if (legs.length === 0) throw new RangeError('no row passes all the filters together');
  return legs;
}

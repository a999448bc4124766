// `npm run leakage`: looks for a dependence of time on secrets, on every engine.
import { readFileSync, writeFileSync } from 'node:fs';
import { ENGINE_NAMES, openEngine, type EngineName } from '@modring/engines';
import { Command, Option } from 'commander';
import { format } from 'prettier';
import type { Finding } from '../leakage/measure.js';
import { faultsOf, tableOf, type EngineFindings } from '../leakage/report.js';
import { fillMarkers } from '../publish/markdown.js';
import { ENGINES, shortLabel } from '../publish/results.js';
import { built } from './built.js';
import { engineName, listOf, positiveNumber } from './options.js';
import { portableBundle, timerHeaders } from './portable.js';
import { processorName } from './processor.js';

const PAGE = built('../../../SECURITY.md');

/** An engine is given this many times the seconds of one routine, and five minutes at least. */
const TIMEOUT_FACTOR = 50;

const {
  engine: names = ENGINES,
  seconds,
  publish,
} = new Command('npm run leakage --')
  .description(
    "Times each routine for secrets on a fixed input and on random ones, and prints Welch's t.",
  )
  .option('--engine <names>', `run on these of ${ENGINE_NAMES.join(', ')}`, listOf(engineName))
  .option('--seconds <time>', 'the time for each routine on each engine', positiveNumber, 6)
  .addOption(new Option('--publish', 'rewrite the table in SECURITY.md').conflicts('engine'))
  .parse()
  .opts<{ engine?: EngineName[]; seconds: number; publish?: true }>();

const source = await portableBundle(built('leakage-job.js'));
const engines: EngineFindings[] = [];
for (const name of names) {
  const engine = await openEngine(name);
  console.error(`${engine.label}…`);
  const findings = await engine.run<Finding[]>(source, {
    input: 1000 * seconds,
    headers: await timerHeaders(engine),
    timeoutMs: 1000 * Math.max(300, TIMEOUT_FACTOR * seconds),
  });
  engines.push({ label: shortLabel({ engine: name, label: engine.label }), findings });
}

const setting = `${new Date().toISOString().slice(0, 10)}, on ${processorName()}, ${seconds} s for each routine:`;
const report = `${setting}\n\n${tableOf(engines)}`;
console.log(report);
if (publish) {
  const page = fillMarkers(readFileSync(PAGE, 'utf8'), () => report);
  writeFileSync(PAGE, await format(page, { filepath: PAGE }));
}
for (const fault of faultsOf(engines)) {
  console.error(fault);
  process.exitCode = 1;
}

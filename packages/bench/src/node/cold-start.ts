import { execFileSync } from 'node:child_process';
import type { ColdStart } from '../suites/host.js';
import { built } from './built.js';

export const coldStart: ColdStart = (specifier, name, args) => {
  const json = JSON.stringify(args, (_, value) => (typeof value === 'bigint' ? `${value}` : value));
  const output = execFileSync(process.execPath, [built('first-call.js'), specifier, name, json]);
  const [elapsedMs, result] = output.toString().split(' ');
  return { elapsedMs: Number(elapsedMs), result: BigInt(result) };
};

// Parsers for the options of the commands.
import type { EngineName } from '@modring/engines';
import { InvalidArgumentError } from 'commander';
import { ENGINES } from '../publish/results.js';

export function positiveNumber(text: string): number {
  const value = Number(text);
  if (value > 0 && Number.isFinite(value)) return value;
  throw new InvalidArgumentError('It must be a positive number.');
}

export function numberFromZero(text: string): number {
  const value = text.trim() ? Number(text) : NaN;
  if (value >= 0 && Number.isFinite(value)) return value;
  throw new InvalidArgumentError('It must be a number from 0 up.');
}

export function engineName(text: string): EngineName {
  const name = ENGINES.find((each) => each === text);
  if (name) return name;
  throw new InvalidArgumentError(`It must be among ${ENGINES.join(', ')}.`);
}

/** Parses an option that takes a comma-separated list and may be repeated. */
export function listOf<T>(parse: (text: string) => T): (text: string, earlier?: T[]) => T[] {
  return (text, earlier = []) => [...earlier, ...text.split(',').map((item) => parse(item))];
}

import { abbreviate, checkInteger, refusal, wrongType } from '@modring/core/technique';
import { allocateCells } from '../storage/storage.js';

/** Terms in the order of their keys. Those of one key keep their order, and are a *group*. */
export interface Groups {
  /** The keys that occur, ascending. */
  readonly keys: Uint32Array;
  /** For each group, where its terms end in `entries`. */
  readonly ends: Uint32Array;
  /** For each term, the index of its entry. */
  readonly entries: Uint32Array;
}

/** A copy of the argument `name` of function `caller`, whose items must be integers in [0, limit). */
export function checkIndices(
  caller: string,
  name: string,
  list: unknown,
  limit: number,
): Uint32Array {
  if (!Array.isArray(list) && !(ArrayBuffer.isView(list) && 'length' in list))
    throw wrongType(caller, name, 'an array or a typed array', list);
  const items = list as ArrayLike<number>;
  const indices = allocateCells(items.length);
  for (let i = 0; i < indices.length; i++) {
    const item = items[i];
    const isUsual = typeof item === 'number' && item >>> 0 === item && item < limit;
    indices[i] = isUsual ? item : checkIndex(caller, name, i, item, limit);
  }
  return indices;
}

function checkIndex(
  caller: string,
  name: string,
  index: number,
  item: unknown,
  limit: number,
): number {
  const integer = checkInteger(caller, `${name}[${index}]`, item);
  if (integer >= 0n && integer < limit) return Number(integer);
  const reason = `${name}[${index}] must be at least 0 and below ${limit}, got ${abbreviate(integer)}`;
  throw Object.assign(refusal('ERR_ARGUMENT', caller, reason), { index });
}

/** A counting sort. Term t has the key `keys[t]`, and is entry `indices[t]`, or without those entry t. */
export function groupsOf(keys: Uint32Array, indices: Uint32Array | undefined): Groups {
  let largest = 0;
  for (let t = 0; t < keys.length; t++) if (keys[t] > largest) largest = keys[t];
  const places = allocateCells(largest + 1);
  for (let t = 0; t < keys.length; t++) places[keys[t]]++;

  const most = Math.min(keys.length, places.length);
  const [present, ends] = [allocateCells(most), allocateCells(most)];
  let count = 0;
  for (let key = 0, end = 0; key <= largest; key++) {
    const size = places[key];
    if (size === 0) continue;
    places[key] = end;
    present[count] = key;
    ends[count++] = end += size;
  }

  const entries = allocateCells(keys.length);
  for (let t = 0; t < keys.length; t++) entries[places[keys[t]]++] = indices ? indices[t] : t;
  return { keys: present.slice(0, count), ends: ends.subarray(0, count), entries };
}

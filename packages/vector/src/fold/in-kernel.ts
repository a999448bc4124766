// The terms pass through the kernel's memory in batches, in the order of their groups. Within a batch,
// round 1 combines the terms 0 and 1 of each group, its terms 2 and 3, and so on. Round 2 combines 0 and 2,
// 4 and 6, and so on. Each result takes the place of its left operand, so a group ends in its first place.
// A round is one block, whose lanes and whose inversion all groups share.
import type { Entries } from '../storage/storage.js';
import type { BlockRunner } from '../sweep/block.js';
import type { Groups } from './groups.js';

/** The terms of a batch take about this much, so that they stay in a second-level cache. */
const BATCH_BYTES = 2 ** 19;

/** Past this, the rounds of a batch already cost next to nothing to start. */
const MOST_TERMS = 8192;

type Cells = Float64Array | Uint32Array;

/** Copies the entries of `from` with these indices to `to`, from cell `at` on and `step` cells apart. */
function gather(
  [to, at, step]: readonly [Cells, number, number],
  from: Cells,
  size: number,
  indices: Uint32Array,
): void {
  for (let i = 0; i < indices.length; i++, at += step) {
    const source = indices[i] * size;
    for (let cell = 0; cell < size; cell++) to[at + cell] = from[source + cell];
  }
}

/** Folds each group of `values` into its entry of `results`. Both have the members of one state. */
export function foldInKernel(
  runner: BlockRunner,
  values: readonly Entries[],
  { ends, entries }: Groups,
  results: readonly Entries[],
): void {
  const { workspace, lanes, entryBytes, spareBytes } = runner;
  const members = values.length;
  const termBytes = members * entryBytes;
  const fitting = Math.ceil(BATCH_BYTES / (termBytes + spareBytes / 2));
  const capacity = Math.max(2, Math.min(entries.length, MOST_TERMS, fitting));
  const mostTurns = lanes * Math.ceil(capacity / 2 / lanes);

  // Lanes hold doubles, which halves the copies. Other cells could look like a NaN, which a copy may change.
  const View = lanes > 1 ? Float64Array : Uint32Array;
  const cellBytes = View.BYTES_PER_ELEMENT;
  const size = entryBytes / cellBytes;
  const viewOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView): Cells =>
    new View(buffer as ArrayBuffer, byteOffset, byteLength / cellBytes);
  const [sources, targets] = [values, results].map((list) =>
    list.map(({ cells }) => viewOf(cells)),
  );

  /** Group g of a batch has the places from `bounds[g]` up to `bounds[g + 1]`. */
  const bounds = new Uint32Array(capacity + 1);

  function combine(groups: number, offsetsAt: number, termsAt: number): void {
    for (let gap = 1; ; gap *= 2) {
      const { i32 } = workspace;
      const first = offsetsAt / 4;
      let last = first;
      for (let g = 0; g < groups; g++) {
        const end = bounds[g + 1] - gap;
        for (let place = bounds[g]; place < end; place += 2 * gap) i32[last++] = place * termBytes;
      }
      if (last === first) return;
      i32.fill(i32[last - 1], last, first + lanes * Math.ceil((last - first) / lanes));
      for (let member = 0; member < members; member++) {
        const left = termsAt + member * entryBytes;
        runner.point(member, left, offsetsAt);
        runner.point(members + member, left + gap * termBytes, offsetsAt);
        runner.point(2 * members + member, left, offsetsAt);
      }
      runner.run(last - first);
    }
  }

  runner.during(mostTurns, (offsetsAt) => {
    const termsAt = 64 * Math.ceil((offsetsAt + 4 * mostTurns) / 64);
    runner.hold(termsAt + capacity * termBytes);
    const batch = (): Cells => viewOf(workspace.i32).subarray(termsAt / cellBytes);

    // A group that a batch leaves unfinished is `carried` to the first place of the next one.
    for (let next = 0, group = 0, carried = 0; next < entries.length;) {
      const end = Math.min(entries.length, next + capacity - carried);
      const taken = entries.subarray(next, end);
      let memory = batch();
      sources.forEach((source, member) =>
        gather([memory, (carried * members + member) * size, members * size], source, size, taken),
      );
      let groups = 0;
      do bounds[groups + 1] = carried + Math.min(ends[group + groups], end) - next;
      while (ends[group + groups++] < end);

      combine(groups, offsetsAt, termsAt);

      carried = ends[group + groups - 1] > end ? 1 : 0;
      const finished = groups - carried;
      const firsts = bounds.subarray(0, finished).map((place) => place * members);
      memory = batch();
      targets.forEach((target, member) =>
        gather([target, group * size, size], memory.subarray(member * size), size, firsts),
      );
      const rest = bounds[groups - 1] * members * size;
      memory.copyWithin(0, rest, rest + members * size);
      group += finished;
      next = end;
    }
  });
}

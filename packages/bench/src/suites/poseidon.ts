import type { Suite } from '../frame/suite.js';
import { firstHashRow, hashRow, manyRow, treeRow } from '../poseidon/rows.js';
import { targetsFor, type Host } from './host.js';

const FIRST_HASH_MS = 150;

export const poseidonSuite = ({ engine, coldStart }: Host): Suite => ({
  name: 'poseidon',
  description: "circom's hash, alone, in bulk and in a tree, against circomlibjs and poseidon-lite",
  everyEngine: true,
  onlyWhenNamed: true,
  rows: [
    hashRow(1),
    hashRow(2, targetsFor(1.5)[engine]),
    hashRow(5),
    hashRow(16),
    manyRow(512),
    treeRow(14, targetsFor(2.5)[engine]),
    ...(coldStart ? [firstHashRow(coldStart, FIRST_HASH_MS)] : []),
  ].map((row) => ({ ...row, rounds: 7 })),
});

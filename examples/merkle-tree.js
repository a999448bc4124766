// A group of members as Semaphore keeps it: @zk-kit/lean-imt holds the tree and makes the proofs, and
// modring supplies the hash.
import assert from 'node:assert/strict';
import { LeanIMT } from '@zk-kit/lean-imt';
import { merkleLevels, poseidon, poseidonMany } from 'modring/poseidon';
import lite from 'poseidon-lite';

const hash = (left, right) => poseidon([left, right]);
const peerHash = (left, right) => lite.poseidon2([left, right]);
const rootOf = (leaves) => merkleLevels(leaves).at(-1)[0];

// Each member is the hash of a public key. These pairs of numbers stand in for the keys.
const members = poseidonMany(Array.from({ length: 1001 }, (_, i) => [i, i * i]));

// `merkleLevels` hashes a whole level at a time, so it is the faster way to build a tree.
const tree = new LeanIMT(hash, members);
const levels = merkleLevels(members);
assert.equal(levels.length, tree.depth + 1);
assert.deepEqual(levels.at(-1), [tree.root]);

// The last member has no sibling on several levels, so its proof is shorter.
for (const index of [0, 500, 1000]) {
  const proof = tree.generateProof(index);
  const siblings = levels.flatMap((level, height) => level[(index >> height) ^ 1] ?? []);
  assert.deepEqual(siblings, proof.siblings);
  assert.ok(tree.verifyProof(proof));
  assert.ok(LeanIMT.verifyProof(proof, peerHash));
  assert.ok(!tree.verifyProof({ ...proof, leaf: proof.leaf + 1n }));
}

// The library can take the levels over without hashing them again, and change the tree from there.
const imported = LeanIMT.import(hash, JSON.stringify(levels.map((level) => level.map(String))));
const newcomer = poseidon([7, 11]);
imported.insert(newcomer);
imported.update(3, 0n);
assert.equal(imported.root, rootOf([...members.with(3, 0n), newcomer]));

console.log('ok: a LeanIMT of 1001 members and its proofs agree with merkleLevels');

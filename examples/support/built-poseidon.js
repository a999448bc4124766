// What 'modring/poseidon' means in this folder.
export * from '../../packages/modring/dist/poseidon.js';

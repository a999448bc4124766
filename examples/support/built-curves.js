// What 'modring/curves' means in this folder.
export * from '../../packages/modring/dist/curves.js';

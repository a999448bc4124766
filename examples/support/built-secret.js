// What 'modring/secret' means in this folder.
export * from '../../packages/modring/dist/secret.js';

export * from '../../../packages/modring/dist/index.js';
export * from '../../../packages/modring/dist/curves.js';
export * from '../../../packages/modring/dist/explain.js';
export * from '../../../packages/modring/dist/formula.js';
export * from '../../../packages/modring/dist/parallel.js';
export * from '../../../packages/modring/dist/parse.js';
export * from '../../../packages/modring/dist/vector.js';

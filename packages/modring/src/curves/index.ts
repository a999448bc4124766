/**
 * Elliptic curves over prime fields: multiples and sums of points, their encodings, and ECDSA verification.
 * All of it takes variable time, and is for public values.
 *
 * @module
 */
export * from '@modring/curves';

import { expect, test } from 'vitest';
import { typeErrorsIn } from '../../core/test/type-errors.js';

const SOURCE = `
import type { Ring, RingElement } from '@modring/core';
import { compile, isZero, repeat, select } from '@modring/core/formula';
import { dot, foldByKey, intt, mapVectors, ntt, vectorOf, type Vector } from '../src/index.js';

declare const ring: Ring;
declare const own: Ring<bigint>;
const v = vectorOf(ring, [1, 2n, ring.one]);

const orOne = compile(ring, (r, x) => select(r, isZero(r, x), r.one, x));
const squares = compile(ring, (r, x, k) => repeat(r, k, x, r.sqr));
const both = compile(ring, (r, x, y) => [r.mul(x, y), x]);
export const loose: Vector[] = [mapVectors(orOne, v), mapVectors(squares, v, 3), ...mapVectors(both, v, ring.one)];

interface Point { x: RingElement; y: RingElement }
const scaled = compile(ring, (r, p: Point, k: bigint): Point => ({ x: r.pow(p.x, k), y: p.y }));
export const point: { x: Vector; y: Vector } = mapVectors(scaled, { x: v, y: ring.one }, 5n);

export const generic = <E>(field: Ring<E>, w: Vector<E>): Vector<E> =>
  mapVectors(compile(field, (r, x: E) => r.sqr(x)), intt(ntt(w, { shift: field.one })));
export const residue: bigint = dot(generic(own, vectorOf(own, [1n])), vectorOf(own, [2n]));

export const folded: Vector = foldByKey(compile(ring, (r, x, y) => r.add(x, y)), v, [0, 0, 1]).values;
export const pairs: { x: Vector; y: Vector } = foldByKey(compile(ring, (_, p: Point, q: Point) => ({ x: p.x, y: q.y })), point, new Int32Array(3)).values;
export const foldedIn = <E>(field: Ring<E>, w: Vector<E>): Vector<E> =>
  foldByKey(compile(field, (r, x: E, y: E) => r.mul(x, y)), w, [0]).values;

// @ts-expect-error
mapVectors(scaled, { x: v }, 5n);
// @ts-expect-error
mapVectors((x: RingElement) => x, v);
// @ts-expect-error
vectorOf(ring, ['1']);
`;

test('strict TypeScript takes natural uses of vectors, and keeps the shape of a state', () => {
  expect(typeErrorsIn(SOURCE, import.meta.url)).toEqual([]);
});

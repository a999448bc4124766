// Rewrites a generated module so that it reports what a side channel could see: each branch outcome,
// `select` condition, call, memory address and bulk length, and each call from JavaScript. An opcode that is not listed here, such
// as a division or a jump table, is refused.
import { createHash } from 'node:crypto';
import * as encoding from '../../../core/src/assembler/encoding.js';

const { bytes, signed, unsigned } = encoding;
const flatten = (code) =>
  [code]
    .flat(Infinity)
    .map((piece) => (typeof piece === 'number' ? bytes(piece) : piece))
    .join('');
const sized = (code) => encoding.sized(flatten(code));
const vector = (items) => encoding.vector(items.map(flatten));

const [I32, I64, F64, V128] = [0x7f, 0x7e, 0x7c, 0x7b];
/** Of two doubles: negate, add, subtract, multiply and multiply-add. */
const ON_DOUBLES = [0xed, 0xf0, 0xf1, 0xf2, 0x107];
const KINDS = ['branch', 'select', 'call', 'address', 'request'];
const between = (x, least, most) => x >= least && x <= most;

class Reader {
  at = 0;
  constructor(readonly bytes) {}
  get done() {
    return this.at >= this.bytes.length;
  }
  byte() {
    return this.bytes[this.at++];
  }
  number() {
    const byte = this.byte();
    return byte < 128 ? byte : byte - 128 + 128 * this.number();
  }
  take(count) {
    return this.bytes.slice(this.at, (this.at += count));
  }
  sized() {
    return this.take(this.number());
  }
  list(item) {
    return Array.from({ length: this.number() }, item);
  }
}

function instrumentBody(bytes, arity) {
  const code = new Reader(bytes);
  const locals = code.list(() => [code.number(), code.byte()]);
  const firstSpare = locals.reduce((count, [more]) => count + more, arity);
  const spareTypes = [I32, I32, I64, F64, V128];
  const constant = (value) => [0x41, signed(value, 32)];
  /** Reports the i32 on top of the stack, and leaves it there. */
  const report = (kind) => [constant(KINDS.indexOf(kind)), 0x10, 0];
  const beneath = (spare, inner) => {
    const index = unsigned(firstSpare + spare);
    return [0x21, index, inner, 0x20, index];
  };
  const access = (storedType?) => {
    code.number();
    code.number();
    const address = report('address');
    return storedType ? beneath(spareTypes.indexOf(storedType), address) : address;
  };

  function vectorProbe(op) {
    if (op === 0x00 || op === 0x09) return access();
    if (op === 0x0b) return access(V128);
    if (op === 0x0c || op === 0x0d) code.take(16);
    else if (op === 0x1b) code.byte();
    else if (!between(op, 0x4e, 0x51) && !between(op, 0x85, 0xba) && !ON_DOUBLES.includes(op)) {
      throw new Error(`unknown vector opcode ${op}`);
    }
    return [];
  }

  /** Reads the immediates of `op`, and returns the code that goes before it. */
  function probe(op) {
    if (op === 0xfd) return vectorProbe(code.number());
    if (op === 0x1b) return report('select');
    if (between(op, 0x28, 0x35)) return access();
    if (op === 0x36) return access(I32);
    if ([0x37, 0x3d, 0x3e].includes(op)) return access(I64);
    if (op === 0x39) return access(F64);
    if (op === 0xfc) {
      const operation = code.number();
      // This one converts a double to an integer.
      if (operation === 6) return [];
      code.take({ 10: 2, 11: 1 }[operation]);
      const address = report('address');
      return [address, beneath(0, [address, beneath(1, address)])];
    }
    if ([0x03, 0x04, 0x0d, 0x20, 0x21, 0x41, 0x42].includes(op)) {
      code.number();
      return op === 0x04 || op === 0x0d ? report('branch') : [];
    }
    const divides = between(op, 0x6d, 0x70) || between(op, 0x7f, 0x82);
    const arithmetic = between(op, 0x45, 0x5a) || (between(op, 0x67, 0x8a) && !divides);
    if (arithmetic || [0x00, 0x05, 0x0b, 0xa7, 0xac, 0xb9].includes(op)) return [];
    throw new Error(`unknown opcode ${op}`);
  }

  const out = [];
  while (!code.done) {
    const start = code.at;
    const op = code.byte();
    if (op === 0x10) {
      const callee = code.number();
      out.push([constant(callee), report('call'), 0x1a, 0x10, unsigned(callee + 1)]);
    } else out.push([probe(op), bytes.slice(start, code.at)]);
  }
  const declared = [...locals, ...spareTypes.map((type) => [1, type])];
  return sized([vector(declared.map(([count, type]) => [unsigned(count), type])), out]);
}

/** Imports `trace.report` as function 0, which moves every other function up by one. */
function instrument(binary) {
  const module = new Reader([...binary]);
  const out = [module.take(8)];
  let arities, reportType;
  while (!module.done) {
    const id = module.byte();
    const section = new Reader(module.sized());
    const appended = (item) => [unsigned(section.number() + 1), section.take(Infinity), item];
    const rewrite = {
      1() {
        reportType = section.bytes[0];
        return appended([0x60, 2, I32, I32, 1, I32]);
      },
      2: () => appended([sized('trace'), sized('report'), 0, reportType]),
      // The assembler's type i has i parameters.
      3: () => vector((arities = section.list(() => section.number()))),
      7: () =>
        vector(
          section.list(() => [
            sized(section.sized()),
            section.byte(),
            unsigned(section.number() + 1),
          ]),
        ),
      10: () => vector(section.list((_, i) => instrumentBody(section.sized(), arities[i]))),
    };
    out.push([id, sized(rewrite[id]())]);
  }
  return Buffer.from(flatten(out), 'latin1');
}

/** The events are hashed a buffer at a time, since a key gives millions. */
const events = new Int32Array(2 ** 16);
let [filled, hash, counts] = [0, createHash('sha256'), []];

function flush() {
  hash.update(events.subarray(0, filled));
  filled = 0;
}

function report(value, kind) {
  if (filled === events.length) flush();
  events[filled++] = kind;
  events[filled++] = value;
  counts[kind]++;
  return value;
}

/** A stand-in for `ModuleBuilder.prototype.compile` that instruments the module first. */
export function compileTraced(exports, workspace) {
  const module = new WebAssembly.Module(instrument(this.encode(exports)));
  const imports = { kernel: { memory: workspace.memory }, trace: { report } };
  const { exports: routines } = new WebAssembly.Instance(module, imports);
  // What JavaScript asks for is part of the trace too.
  const reporting = ([name, routine], index) => [
    name,
    (...values) => {
      for (const value of [index, ...values]) report(value, KINDS.indexOf('request'));
      routine(...values);
    },
  ];
  return Object.fromEntries(Object.entries(routines).map(reporting));
}

/** What `job` returns, and a digest of the events of the traced kernels, with their counts by kind. */
export function traced(job) {
  [filled, hash, counts] = [0, createHash('sha256'), KINDS.map(() => 0)];
  const result = job();
  flush();
  const digest = hash.copy().digest('hex');
  return {
    result,
    trace: { digest, ...Object.fromEntries(KINDS.map((kind, i) => [kind, counts[i]])) },
  };
}

// Counts the calls from JavaScript into WebAssembly. Import it before modring.

let calls = 0;

/** The routine behind each counting function. Modules import the routines, so their calls are not counted. */
const routines = new WeakMap();

function counting(routine) {
  // A proxy keeps the routine's `length`, from which the assembler takes its type.
  const counted = new Proxy(routine, {
    apply(_, __, values) {
      calls++;
      return routine(...values);
    },
  });
  routines.set(counted, routine);
  return counted;
}

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
  construct(Instance, [module, imports = {}]) {
    const uncounted = (group) => mapValues(group, (value) => routines.get(value) ?? value);
    const { exports } = new Instance(module, mapValues(imports, uncounted));
    return { exports: mapValues(exports, counting) };
  },
});

/** The result of `action`, and how many times it entered WebAssembly. */
export function withKernelCalls(action) {
  const before = calls;
  return { result: action(), kernelCalls: calls - before };
}

// Run in a new process as `first-call SPECIFIER EXPORT ARGUMENTS`, where the arguments are a JSON array
// with a string for each integer. Prints the milliseconds that the import and the first call take
// together, then the result.
const [specifier, name, json] = process.argv.slice(2);
const args = JSON.parse(json, (_, value) => (typeof value === 'string' ? BigInt(value) : value));

const start = performance.now();
const exports = await import(specifier);
const result: bigint = exports[name](...args);
const elapsedMs = performance.now() - start;

console.log(`${elapsedMs} ${result}`);

export {};

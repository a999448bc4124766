import type { EngineName } from '@modring/engines';
import type { HostPeers, NativePeer } from '../modpow/peers.js';

/** Where a suite runs. Only the main engine has the native peers, and starts processes. */
export interface Host {
  /** Chooses among targets that differ by engine. */
  readonly engine: EngineName;
  readonly nativeGmp?: NativePeer;
  readonly openSsl?: HostPeers;
  readonly coldStart?: ColdStart;
}

/** Imports `specifier` in a new process and calls its export `name` once. The time is for both. */
export type ColdStart = (
  specifier: string,
  name: string,
  args: readonly (bigint | readonly bigint[])[],
) => { elapsedMs: number; result: bigint };

/** An engine that is left out has no target. */
export type Targets = Partial<Record<EngineName, number>>;

/** The current Node and Chromium must reach `ratio`. From 1.5, four more engines must beat the peer. */
export const targetsFor = (ratio: number): Targets => ({
  node: ratio,
  chromium: ratio,
  ...(ratio >= 1.5 && { firefox: 1, deno: 1, bun: 1, node20: 1 }),
});

import { nextTurn } from '@modring/core/internal';
import { modPowAsync } from '../index.js';
import { errorAnswer, type Answer } from './jobs.js';
import type { ThreadHost } from './many.js';
import type { PowerPool } from './pools.js';

/** A power that succeeds gives the event loop a turn by itself. One that fails may not have done so. */
async function failAfterTurn(error: unknown): Promise<Answer> {
  await nextTurn();
  return errorAnswer(error);
}

function openPool(): PowerPool {
  const stop = new AbortController();
  return {
    ping: async () => {},
    async powers(chunk) {
      const answers: Answer[] = [];
      for (const operands of chunk)
        answers.push(await modPowAsync(...operands, { signal: stop.signal }).catch(failAfterTurn));
      return answers;
    },
    stop: () => stop.abort(),
    release() {},
  };
}

/** Stands in for the workers of `modPowMany`, on hosts that can have none. */
export const CALLING_THREAD: ThreadHost = { openPool, cores: 1, mostThreads: 1 };

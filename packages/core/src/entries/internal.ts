/**
 * What modring's own packages share. It may change in any release, so a package that imports it
 * depends on one exact version of core. Every technique loads it, so nothing large belongs here.
 *
 * @module
 */
import type { Session as SessionClass } from '../formulas/machine/session.js';

export { checkTypedArray, checkUnquoted, wrongKind } from '../checks/arguments.js';
export { elementCheck } from '../formulas/elements.js';
export { FORMULA, type FormulaHandle } from '../formulas/handle.js';
export type { LaneBackend, Lanes, LaneUse, Packing } from '../formulas/lanes.js';
export { depthsIn, ONE, type Step } from '../formulas/program.js';
export type { Invocation } from '../formulas/recording.js';
export { nestingOf } from '../formulas/shape.js';
export { arithmeticOf } from '../rings/define-ring.js';
export { extMulHighU, extMulLowU, I64x2, minU, shrU } from '../assembler/integer-lanes.js';
export { compileMachine, prepareFormulas } from '../formulas/prepare.js';
export { checkRing } from '../formulas/state.js';
export { nearestZero } from '../integers/bits.js';
export { prepareEuclid } from '../integers/euclid/fast.js';
export { prepareWordTest } from '../number-theory/word/kernel.js';
export { startModule } from '../runtime/module-builder.js';
export { Room, RoomLayout } from '../runtime/room.js';
export { forgetWords } from '../runtime/words.js';
export {
  abortReason,
  checkAsyncOptions,
  throwIfAborted,
  type AsyncOptions,
} from '../work/async-options.js';
export { nextTurn, runAsync } from '../work/async.js';
export { JobClock } from '../work/clock.js';
export {
  compiler,
  compiling,
  ifAvailable,
  isPrepared,
  KernelAccount,
  PREPARE_ADVICE,
  preparedLengths,
  unavailable,
} from '../work/compiling.js';
export { productCost } from '../work/cost.js';
export { Meter, UNITS_PER_STEP } from '../work/meter.js';
export {
  checkWrap,
  type ConvolutionJob,
  type ConvolutionShape,
  type Convolver,
  type Wrap,
} from '../polynomial/convolver.js';

// The bundled declarations would offer a re-exported class as a value, even after `export type`.
export type Session = SessionClass;

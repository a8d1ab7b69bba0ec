import { specialize } from '../../base/specialize.js';
import { FRACTION_WRAPPER_LANE } from '../../core/v8/lanes.js';
import { SliceWrapper as AnyWrapper } from './slice-wrapper.js';

/**
 * The wrapper for an array of fractions. It behaves like its base class, but has a separate lane, so that V8 keeps the
 * numbers unboxed. It has the same name as the base class, because users see that name when they print a wrapper.
 */
export class SliceWrapper<T> extends AnyWrapper<T> {}

specialize(SliceWrapper, FRACTION_WRAPPER_LANE);

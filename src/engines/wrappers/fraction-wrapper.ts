import { specialize } from '../../base/specialize.js';
import { FRACTION_WRAPPER_LANE } from '../../core/v8/lanes.js';
import { SliceWrapper as AnyWrapper } from './slice-wrapper.js';

/** The same wrapper in a lane of its own, for an array of fractions. It keeps the name, which is what users see. */
export class SliceWrapper<T> extends AnyWrapper<T> {}

specialize(SliceWrapper, FRACTION_WRAPPER_LANE);

// Every edit that the conformance kit models must reach the wrapped array.
import { EDITS, payloadOf, validPlaces } from '../../../src/testing/model';
import { counting } from '../../support/helpers';
import { WRAPPERS } from '../../support/wrappers';

describe.each(WRAPPERS)('%s', (name, wrap) => {
  test("makes every edit on the caller's array", () => {
    for (const { method, place, payload, model } of EDITS) {
      for (const leading of validPlaces(place, 4)) {
        const [array, expected] = [counting(4), counting(4)];
        const args = [...leading, ...payloadOf(payload, 9, [7, 8])];
        const wrapper: any = wrap(array);
        wrapper.reserve(50);
        wrapper[method](...args);
        model(expected, ...(args as never[]));
        expect(array).toStrictEqual(expected);
      }
    }
  });
});

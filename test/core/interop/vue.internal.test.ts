// What a Vue effect sees in the middle of each edit that the conformance kit models.
import { reactive } from '@vue/reactivity';
import { EDITS, payloadOf, pickPlace } from '../../../src/testing/model';
import { GENERAL_ENGINES } from '../../support/engines';
import { counting, seededRandom } from '../../support/helpers';
import { watch } from '../../support/vue';

test.each(GENERAL_ENGINES)('an effect that runs in the middle of an edit of %s sees only real items', (_, make) => {
  const random = seededRandom(3);
  const model = counting(30, 1);
  const array: any = reactive(make(model));
  const seen = watch(() => array.map((item: number) => item || expect(item).toBeGreaterThan(0)));
  for (const { method, place, payload, model: apply } of [...EDITS, ...EDITS, ...EDITS]) {
    const args = [...pickPlace(place, model.length, random(), random())!, ...payloadOf(payload, 50, [60, 61, 62])];
    array[method](...args);
    apply(model, ...(args as never[]));
    expect(seen.value).toEqual(model);
  }
});

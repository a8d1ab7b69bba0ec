// The difference that Jest prints when a comparison of collections fails.
import { stripVTControlCharacters } from 'node:util';
import * as kit from 'slicekit';
import { CONTAINERS } from '../../support/containers';
import { ALGORITHM_INPUTS } from '../../support/engines';
import { sharedOf } from '../../support/shared-arrays';

function failureOf(assertion: () => void) {
  try {
    assertion();
  } catch (error) {
    return stripVTControlCharacters((error as Error).message);
  }
  return 'it passed';
}

test.each<[string, (items: number[]) => unknown]>([
  ...ALGORITHM_INPUTS,
  ...CONTAINERS.map(({ name, create }): any => [name, create]),
  ['SharedDynamicArray', sharedOf],
])("a failing comparison of %s gives Jest's difference", (_, make) => {
  for (const matcher of ['toEqual', 'toStrictEqual'] as const) {
    const bare = failureOf(() => expect(make([1, 72]))[matcher](make([1, 73])));
    expect(bare).toMatch(/- +73,[^]*\+ +72,/);
    const held = failureOf(() => expect({ id: 'a', items: make([1]) })[matcher]({ id: 'b', items: make([1]) }));
    expect(held).toMatch(/- +"id": "b",\n\+ +"id": "a"/);
  }
});

test("a failing comparison of an array that can no longer be read gives Jest's difference", () => {
  const parent = kit.SliceDynamicArray.of(1);
  const [view, released] = [parent.slice(), sharedOf([1]).lock((array) => array)];
  parent.pop();
  for (const stale of [view, released])
    expect(failureOf(() => expect({ id: 'a', stale }).toEqual({ id: 'b' }))).toContain('"id": "b"');
  expect(() => released.length).toThrow(kit.StaleViewError);
});

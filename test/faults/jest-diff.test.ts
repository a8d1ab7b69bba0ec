import { stripVTControlCharacters } from 'node:util';
import lodash from 'lodash';
import * as kit from 'slicekit';
import { CONTAINERS, filled } from '../support/containers';
import { ENGINES, HOLDERS } from '../support/engines';

function failureOf(assertion: () => void) {
  try {
    assertion();
  } catch (error) {
    return stripVTControlCharacters((error as Error).message);
  }
  return 'it passed';
}

const shared = (items: number[]) =>
  filled(new kit.SharedDynamicArray(Int32Array, { maxLength: 9 }), (one) => one.append(items));

test.each<[string, (items: number[]) => unknown]>([
  ...HOLDERS,
  ...CONTAINERS.map(({ name, create }): any => [name, create]),
  ['SharedDynamicArray', shared],
])("a failing comparison of %s gives Jest's difference", (_, make) => {
  for (const matcher of ['toEqual', 'toStrictEqual'] as const) {
    const bare = failureOf(() => expect(make([1, 72]))[matcher](make([1, 73])));
    expect(bare).toMatch(/- +73,[^]*\+ +72,/);
    const held = failureOf(() => expect({ id: 'a', items: make([1]) })[matcher]({ id: 'b', items: make([1]) }));
    expect(held).toMatch(/- +"id": "b",\n\+ +"id": "a"/);
  }
});

test('so does one of an array that can no longer be read', () => {
  const parent = kit.SliceDynamicArray.of(1);
  const [view, released] = [parent.slice(), shared([1]).lock((array) => array)];
  parent.pop();
  for (const stale of [view, released])
    expect(failureOf(() => expect({ id: 'a', stale }).toEqual({ id: 'b' }))).toContain('"id": "b"');
  expect(() => released.length).toThrow(kit.StaleViewError);
});

test.each<[string, (items: number[]) => any]>([
  ...ENGINES,
  ...CONTAINERS.filter(({ name }) => name !== 'SortedMap').map(({ name, create }): any => [name, create]),
  ['a view', (items) => kit.wrapSlice(items).slice()],
  ['SharedDynamicArray', shared],
])('code that reads %s as an array-like is refused', (_, make) => {
  const ours = make([1, 2]);
  const reads = [() => lodash.includes(ours, 2), () => lodash.indexOf(ours, 2), () => [].slice.call(ours)];
  for (const read of [...reads, () => lodash.sum(ours), () => ours[0], () => (ours[0] = 1)])
    expect(read).toThrow(new TypeError('[index] is not an item: use get(index), or toArray()'));
});

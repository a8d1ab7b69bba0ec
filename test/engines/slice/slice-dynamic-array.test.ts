// SliceDynamicArray, which moves items by `splice` or by a loop, depending on their number and the spare capacity.
import { SliceDynamicArray } from 'slicekit';
import { counting, expectSameItems } from '../../support/helpers';

// Items move by `splice` or by a loop, depending on how many there are and on the spare capacity behind them.
test.each([0, 1, 50, 300, 5000])('edits, then pushes, with %i spare slots', (spare) => {
  for (const begin of [0, 100, 185, 195]) {
    for (const [removed, added] of [
      [0, 1],
      [1, 0],
      [5, 5],
      [5, 2],
      [2, 40],
      [0, 1100],
    ]) {
      const model = counting(200);
      const array = new SliceDynamicArray(model, { capacity: 200 + spare });
      for (let round = 0; round < 2 && begin + removed <= model.length; round++) {
        array.replace(begin, begin + removed, counting(added, 1000));
        model.splice(begin, removed, ...counting(added, 1000));
      }
      const capacity = array.cap();
      expect((array as any).storage.length).toBeLessThanOrEqual(capacity);
      while (model.length < capacity) array.push(model[model.push(-model.length) - 1]);
      expect(array.cap()).toBe(capacity);
      array.push(model[model.push(7) - 1]);
      expect(array.cap()).toBe(2 * capacity);
      expectSameItems(array, model);
    }
  }
});

test('capacity is real storage', () => {
  const array: any = new SliceDynamicArray([1, 2], { capacity: 100 });
  const { storage } = array;
  for (const item of counting(98)) array.push(item);
  expect([array.storage === storage, storage.length]).toEqual([true, 100]);
  array.truncate(3);
  array.shrink();
  expect(array.storage).toEqual([1, 2, 0]);
});

test('an insert does not move a large spare capacity', () => {
  const array: any = new SliceDynamicArray(counting(100), { capacity: 100_000 });
  let writes = 0;
  array.storage = new Proxy(array.storage, {
    set: (...args) => (writes++, Reflect.set(...args)),
    deleteProperty: (...args) => (writes++, Reflect.deleteProperty(...args)),
  });
  array.insert(0, -1);
  expect(writes).toBe(101);
});

test('a long tail moves by one splice, without the spare slots, which later edits reopen', () => {
  const array: any = new SliceDynamicArray(counting(600), { capacity: 1000 });
  const { storage } = array;
  const splice = jest.spyOn(storage, 'splice');
  array.insert(100, -1);
  expect([splice.mock.calls, storage.length]).toEqual([[[100, 0, -1]], 601]);
  array.push(-2);
  expect([array.storage === storage, storage.length]).toEqual([true, 602]);
  array.remove(100);
  array.append([-3, -4]);
  expect([splice.mock.calls.length, storage.length, array.cap()]).toEqual([2, 603, 1000]);
});

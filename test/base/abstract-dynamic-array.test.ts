// What AbstractDynamicArray passes to the storage methods of an engine.
import { GapBuffer } from '../../examples/gap-buffer';
import { counting } from '../support/helpers';

test('the base class makes room, and then passes a private copy of the batch to replaceItems', () => {
  const source = [1, 2, 3];
  const array = new GapBuffer(source);
  expect([array.toArray(), array.cap()]).toEqual([source, 3]);
  const replaceItems = jest.spyOn(array as any, 'replaceItems').mockImplementation(() => expect(array.cap()).toBe(6));
  array.replace(0, 1, source);
  expect(replaceItems.mock.calls).toEqual([[0, 1, source]]);
  expect(replaceItems.mock.calls[0][2]).not.toBe(source);
});

test('the base class does not reallocate needlessly', () => {
  const array = new GapBuffer(counting(4));
  const reallocate = jest.spyOn(array as any, 'reallocate');
  array.shrink();
  array.reserve(4);
  array.replace(0, 2, [8, 9]);
  expect(reallocate).not.toHaveBeenCalled();
});

test('a slicekit array is copied in bulk, and not iterated', () => {
  const source = new GapBuffer(counting(4));
  const values = jest.spyOn(source, 'values');
  expect([source.clone().toArray(), values.mock.calls]).toEqual([counting(4), []]);
});

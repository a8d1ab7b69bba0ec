// The lock of SharedDynamicArray, as far as one thread can test it (shared-threads.test.ts uses real threads).
import { SharedDynamicArray } from 'slicekit';
import { sharedWithHeader } from '../../support/shared-arrays';

test('the errors name the call and the argument', async () => {
  const { shared } = sharedWithHeader();
  const stale = shared.lock((array: unknown) => array);
  const released = 'the lock is released; use the array only inside lock';
  const calls: [() => unknown, string][] = [
    ...['len', 'cap', 'push', 'clone'].map((name): any => [() => stale[name](1), `${name}: ${released}`]),
    [() => shared.push(1, 2), 'push: takes one item, not 2; for several, use append'],
    [() => shared.lock((array: any) => array.push()), 'push: takes one item, not 0; for several, use append'],
    [() => shared.append(1), 'append: items must be iterable, not 1'],
    [() => shared.lock(String, { timeout: -1 }), 'lock: timeout must be at least 0, not -1'],
    [() => SharedDynamicArray.attach(Array as any, shared.buffer), 'attach: Kind must be a typed array constructor'],
    ...(
      [
        [1, 'options must be an object, not 1'],
        [{ maxLength: 0.5 }, 'maxLength must be an integer'],
        [{ maxLength: 1, capacity: -1 }, 'capacity must be an integer'],
        [{ maxLength: 1, capacity: 2 }, '2 items are past the limit of 1'],
      ] as [any, string][]
    ).map(([options, message]): any => [() => new SharedDynamicArray(Int8Array, options), `constructor: ${message}`]),
    [
      () => SharedDynamicArray.attach(Int8Array, new (SharedArrayBuffer as any)(8, { maxByteLength: 99 })),
      'attach: buffer must be the buffer of a SharedDynamicArray',
    ],
  ];
  for (const [call, message] of calls) expect(call).toThrow(message);
  await expect(shared.lockAsync(1)).rejects.toThrow('lockAsync: fn must be a function, not 1');
});

test('an item whose conversion pushes another is not written over it', () => {
  const { shared } = sharedWithHeader();
  const item = { valueOf: () => (shared.push(2), 3) };
  expect(() => shared.push(item)).toThrow('push: a callback changed the length from 1 to 2');
  expect(shared.toArray()).toEqual([1, 2]);
});

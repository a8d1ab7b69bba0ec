// User subclasses of the engines: which overrides each operation must call.
import * as kit from 'slicekit';
import { GapBuffer } from '../../examples/gap-buffer';
import { ENGINE_CLASSES } from '../support/engines';
import { counting } from '../support/helpers';

test.each([...ENGINE_CLASSES, GapBuffer])(
  'a subclass can safely use the member names that %p does not declare',
  (Engine) => {
    const free =
      'order run runs lane adoptBatch checkedLength editableLength gatherKept insertOne itemFormat ' +
      'makeRoomFor readRange swapItems visitItems';
    const array = new Engine([3, 1, 2]);
    for (const name of free.split(' ')) array[name] = 'mine';
    array.insert(1, 9);
    array.filter((item: number) => item > 1);
    kit.sort(array.slice(1));
    array.reverse();
    expect(array.map(Number)).toEqual([9, 2, 3]);
  },
);

describe.each(ENGINE_CLASSES)('a subclass of %p', (Engine) => {
  test('that overrides readItem and writeItem is used by every method that keeps the length', () => {
    class Negated extends Engine {
      readItem(index: number) {
        return 0 - super.readItem(index);
      }
      writeItem(index: number, item: number) {
        super.writeItem(index, 0 - item);
      }
    }
    const array: any = new (Negated as any)(counting(100, 1));
    expect([array.indexOf(-3), kit.min(array), array.slice(98).toArray(), array.includes(3)]).toEqual([
      2,
      -100,
      [-99, -100],
      false,
    ]);
    array.fill(7, 0, 2);
    array.slice(1).reverse();
    expect([array.front(), array.get(1), array.back()]).toEqual([7, -100, 7]);
    kit.sort(array);
    expect(array.toArray()).toEqual([...counting(98, -100), 7, 7]);
  });

  test('gets only the index of an existing item in readItem and writeItem, which push and pop may bypass', () => {
    const isValid: boolean[] = [];
    class Watched extends Engine {
      readItem(index: number) {
        isValid.push(index < this.len());
        return super.readItem(index);
      }
      writeItem(index: number, item: number) {
        this.readItem(index);
        super.writeItem(index, item);
      }
    }
    const array: any = new (Watched as any)();
    for (let i = 0; i < 9; i++) {
      array.push(i);
      array.pushFront(i);
      array.insert(1, i);
      array.append([i]);
      array.extend(1);
    }
    for (let i = 0; i < 9; i++) {
      array.pop();
      array.popFront();
      array.removeWithoutOrder(1);
      array.cutWithoutOrder(0, 1);
    }
    expect([array.len(), new Set(isValid)]).toEqual([9, new Set([true])]);
  });

  test('that overrides set, swap or filter sees the work of the free functions', () => {
    const calls: string[] = [];
    class Watched extends Engine {}
    for (const name of ['set', 'swap', 'filter']) {
      Watched.prototype[name] = function (...args: unknown[]) {
        calls.push(name);
        return Engine.prototype[name].apply(this, args);
      };
    }
    const array: any = new (Watched as any)([2, 2]);
    kit.sort(array);
    kit.shuffle(array);
    kit.compact(array);
    expect([calls, array.toArray()]).toEqual([['set', 'set', 'swap', 'filter'], [2]]);
  });

  test('routes reads and writes through readItem and writeItem, also from views', () => {
    class Watched extends Engine {}
    const calls = new Set<string>();
    for (const name of ['get', 'set', 'readItem', 'writeItem']) {
      Watched.prototype[name] = function (...args: unknown[]) {
        calls.add(name);
        return Engine.prototype[name].apply(this, args);
      };
    }
    const array: any = new (Watched as any)(counting(300));
    const seenIn = (work: () => unknown) => (calls.clear(), work(), [...calls].sort().join(' '));
    for (const one of [array, array.slice(1)]) {
      const reads = [
        () => [...one],
        () => one.toArray(),
        () => one.indexOf(-1),
        () => one.map(Number),
        () => one.back(),
      ];
      expect(reads.map(seenIn)).toEqual(reads.map(() => 'readItem'));
      expect([() => one.fill(1), () => one.setFront(2)].map(seenIn)).toEqual(['writeItem', 'writeItem']);
      expect([() => one.reverse(), () => one.swap(0, 1)].map(seenIn)).toEqual([
        'readItem writeItem',
        'readItem writeItem',
      ]);
    }
    expect(seenIn(() => kit.sort(array.slice(1)))).toBe('readItem writeItem');
    expect(seenIn(() => kit.rotate(array, 1))).toBe('get readItem set writeItem');
  });

  test.each(['toArray', 'readItem'])('that overrides %s keeps its stored items through shrink and reserve', (name) => {
    class Masked extends Engine {}
    const array: any = new (Masked as any)(counting(700));
    Masked.prototype[name] = () => (name === 'toArray' ? [] : 0);
    array.reserve(2000);
    array.shrink();
    delete Masked.prototype[name];
    expect([array.toArray(), array.cap()]).toEqual([counting(700), 700]);
  });

  test('that overrides replaceItems sees the edits', () => {
    let edits = 0;
    class Counted extends Engine {
      replaceItems(...args: unknown[]) {
        edits++;
        super.replaceItems(...args);
      }
    }
    const array: any = new (Counted as any)(counting(9));
    for (const method of ['removeWithoutOrder', 'remove', 'truncate']) array[method](3);
    array.insert(1, 5);
    array.push(array.pop());
    // Only the chunked engine calls `replaceItems` for `push` and `pop`. The others use their storage directly.
    expect([edits, array.toArray()]).toEqual([Engine === kit.ChunkedDynamicArray ? 6 : 4, [0, 5, 1, 2]]);
  });
});

test('a hand-written array works with the free functions', () => {
  const items = [3, 1, 2, 1];
  const inner = kit.wrapSlice(items);
  const names = ['len', 'get', 'set', 'swap', 'slice', 'cut', 'filter'] as const;
  const array: any = Object.fromEntries(names.map((name) => [name, inner[name].bind(inner)]));
  kit.sort(array);
  kit.compact(array);
  kit.rotate(array, 1);
  expect([items, kit.max(array), kit.findLastIndex(array, Boolean), [...kit.chunks(array, 2)].length]).toEqual([
    [2, 3, 1],
    3,
    2,
    2,
  ]);
});

// What a large program does to V8's type feedback: every library, ours and each peer, handles several kinds of item.
import * as kit from 'slicekit';
import { build, seededRandom } from './data.mjs';
import * as peers from './peers.mjs';

const SIZE = 1500;
const TYPED_KINDS = ['Int8', 'Uint8', 'Int16', 'Uint16', 'Int32', 'Float32'];

const itemKinds = [
  { make: (x) => Math.floor(x * 1e6), key: (item) => item, compare: (a, b) => a - b },
  { make: (x) => x, key: (item) => -item, compare: (a, b) => b - a },
  { make: (x) => String(x), key: (item) => item, compare: (a, b) => (a < b ? -1 : a > b ? 1 : 0) },
  { make: (x) => ({ x }), key: (item) => item.x, compare: (a, b) => a.x - b.x },
];

function useArray(array, items) {
  for (const item of items) array.push(item);
  for (let i = 0; i < items.length; i++) array.set(i, array.get(i));
  for (const item of array) globalThis.sink = item;
  for (let i = 0; i < 50; i++) {
    array.insert(i, array.remove(2 * i));
    array.replace(i, i + 1, [array.pop()]);
    array.pushFront(array.popFront());
  }
  array.forEach((item) => (globalThis.sink = item));
  globalThis.sink = array.reduce((count) => count + 1, 0);
  for (const chunk of kit.chunks(array, 10)) for (const item of chunk) globalThis.sink = item;
  array.append(items);
  array.append(items.slice(0, 3));
  array.cut(5, 50);
  array.filter((_, index) => index % 2 === 0);
}

function useInNaturalOrder(items) {
  const [sorted, map] = [new kit.SortedArray(), new kit.SortedMap()];
  for (const item of items) globalThis.sink = [sorted.add(item), map.set(item, item)];
  for (const item of items) globalThis.sink = [sorted.has(item), sorted.delete(item), map.get(item), map.delete(item)];
}

function useNewerPeers(items, { compare }) {
  const { SortedArray, SortedMap } = peers.sortedContainers;
  const [list, map] = [new SortedArray([], { comparator: compare }), new SortedMap([], { comparator: compare })];
  const [fifo, recent, flat] = [
    new peers.FastFifo(),
    new peers.MnemonistCircularBuffer(Array, 100),
    new peers.FlatQueue(),
  ];
  const [heap, tree] = [
    new peers.FastPriorityQueue((a, b) => compare(a, b) < 0),
    new peers.sdsl.OrderedMap([], compare),
  ];
  items.forEach((item, i) => {
    globalThis.sink = [list.add(item), map.set(item, item), fifo.push(item), recent.push(item), heap.add(item)];
    globalThis.sink = [flat.push(item, i % 97), tree.setElement(item, item)];
  });
  for (const item of items) {
    globalThis.sink = [
      list.includes(item),
      list.delete(item),
      map.get(item),
      map.delete(item),
      fifo.shift(),
      heap.poll(),
    ];
    globalThis.sink = [flat.pop(), tree.getElementByKey(item), tree.eraseElementByKey(item)];
  }
}

function useOurs(items, { key, compare }) {
  const engines = [kit.SliceDynamicArray, kit.RingDynamicArray, kit.ChunkedDynamicArray];
  for (const array of [...engines.map((Engine) => new Engine()), kit.wrapSlice(items.slice(0, 0))]) {
    useArray(array, items);
    array.removeAll();
    useArray(kit.wrapOrdered(array, compare), items);
  }
  kit.toSorted(items, kit.byKeys(key));
  kit.sort(items.slice(), compare);
  if (typeof items[0] !== 'object') {
    kit.sort(items.slice());
    kit.selectNth(items.slice(), SIZE >> 1);
  }
  kit.sortBy(items.slice(), key);
  kit.selectNth(items.slice(), SIZE >> 1, compare);
  const [sorted, queue, top] = [
    new kit.SortedArray([], { compare }),
    new kit.PriorityQueue([], { compare }),
    new kit.TopK(10, { compare }),
  ];
  const [map, recent, line] = [new kit.SortedMap([], { compare }), new kit.CircularBuffer(100), new kit.Queue()];
  const [ranked, keyed] = [new kit.PriorityQueue([], { priority: () => map.size }), new kit.KeyedPriorityQueue()];
  const plain = new kit.MinQueue();
  for (const item of items) {
    sorted.add(item);
    queue.enqueue(item);
    top.add(item);
    map.set(item, item);
    recent.push(item);
    line.enqueue(item);
    ranked.enqueue(item);
    keyed.set(item, map.size);
    plain.enqueue(item, map.size % 97);
  }
  for (const item of items) globalThis.sink = [sorted.has(item), sorted.delete(item), queue.dequeue()];
  for (const item of items)
    globalThis.sink = [
      map.get(item),
      map.delete(item),
      line.dequeue(),
      ranked.dequeue(),
      keyed.delete(item),
      plain.dequeue(),
    ];
  if (typeof items[0] !== 'object') useInNaturalOrder(items);
}

function usePeers(items, { key, compare }) {
  const { sdsl } = peers;
  const [vector, deque, denque] = [new sdsl.Vector(), new sdsl.Deque(), new peers.Denque()];
  const [set, tree] = [new sdsl.OrderedSet([], compare), new peers.BTree(undefined, compare)];
  const heaps = [
    new peers.TinyQueue([], compare),
    new sdsl.PriorityQueue([], compare),
    new peers.MnemonistHeap(compare),
  ];
  for (const item of items) {
    vector.pushBack(item);
    deque.pushBack(item);
    denque.push(item);
    set.insert(item);
    tree.set(item, undefined);
    for (const heap of heaps) heap.push(item);
  }
  for (const item of vector) globalThis.sink = item;
  items.forEach((item, i) => {
    globalThis.sink = [vector.getElementByPos(i), deque.popFront(), denque.shift(), heaps.map((heap) => heap.pop())];
    globalThis.sink = [set.find(item), set.eraseElementByKey(item), tree.has(item), tree.delete(item)];
  });
  peers.quickselect(items.slice(), SIZE >> 1, 0, SIZE - 1, compare);
  if (typeof items[0] !== 'object') peers.quickselect(items.slice(), SIZE >> 1);
  peers.fastSortInPlace(items.slice()).asc(key);
}

function useTypedKind(kind, items, isOurs) {
  const Native = globalThis[`${kind}Array`];
  if (isOurs) {
    useArray(new kit[`${kind}DynamicArray`](), items);
    for (const chunk of kit.chunks(Native.from(items), 10)) for (const item of chunk) globalThis.sink = item;
    return kit.sort(Native.from(items));
  }
  const vector = new peers.MnemonistVector(Native, 0);
  for (const item of items) vector.push(item);
  for (let i = 0; i < items.length; i++) globalThis.sink = vector.get(i);
}

/** A process times one contender, so only that side needs using. */
export function mixUse(isOurs) {
  const random = seededRandom(99);
  for (let round = 0; round < 2; round++) {
    for (const kind of itemKinds) {
      const items = build(SIZE, () => kind.make(random()));
      for (const use of isOurs ? [useOurs] : [usePeers, useNewerPeers]) use(items, kind);
    }
    for (const kind of TYPED_KINDS)
      useTypedKind(
        kind,
        build(SIZE, () => Math.floor(random() * 100)),
        isOurs,
      );
  }
}

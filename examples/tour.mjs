// A tour of the built package. Run it with `npm start`.
import { inspect } from 'node:util';
import {
  ChunkedDynamicArray,
  Float64DynamicArray,
  PriorityQueue,
  RingDynamicArray,
  SliceDynamicArray,
  SortedArray,
  SortedMap,
  chunks,
  selectNth,
  sort,
  sortBy,
  wrapSlice,
} from 'slicekit';

const section = (title) => console.log(`\n${title}`);
const show = (label, value) => console.log(`  ${label.padEnd(34)}${inspect(value, { breakLength: Infinity })}`);

section('A dynamic array, with checked indices');
const numbers = SliceDynamicArray.of(5, 3, 8);
numbers.append([1, 9, 2]);
show('after append([1, 9, 2])', numbers);
numbers.filter((n) => n !== 8);
show('after filter, in place', numbers);
try {
  numbers.get(10);
} catch (error) {
  show('get(10) throws', error.message);
}

section('A view reads and writes a range of the original array');
sort(numbers.slice(0, 3));
show('after sorting slice(0, 3)', numbers);
show(
  'chunks of 2',
  Array.from(chunks(numbers, 2), (chunk) => chunk.toArray()),
);

section('You control the capacity');
numbers.reserve(100);
show('cap() after reserve(100)', numbers.cap());
numbers.shrink();
show('cap() after shrink()', numbers.cap());

section('The functions also work on native arrays');
const prices = [100, 25, 9, 1000];
show('the built-in sort gives', [...prices].sort());
sort(prices);
show('sort(prices) gives', prices);
wrapSlice(prices).cut(1, 3);
show('after wrapSlice(prices).cut(1, 3)', prices);
const words = ['three', 'go', 'four'];
sortBy(words, (word) => word.length);
show('sortBy length', words);
show('the median, by selectNth', selectNth([7, 1, 9, 3, 5], 2));

section('Change the constructor to change the storage');
for (const Engine of [Float64DynamicArray, RingDynamicArray, ChunkedDynamicArray]) {
  const array = Engine.of(2, 3);
  array.pushFront(1);
  show('after pushFront(1)', array);
}

section('Containers');
const scores = new SortedArray([70, 95, 40, 70]);
show('always sorted', scores);
show('scores from 50 up to 90', [...scores.between(50, 90)]);
const plans = new SortedMap([
  [0, 'free'],
  [100, 'pro'],
]);
show('the plan for 42 users', plans.floor(42));
const jobs = new PriorityQueue([], { compare: (a, b) => a.due - b.due });
jobs.enqueue({ name: 'report', due: 9 });
jobs.enqueue({ name: 'backup', due: 2 });
show('the most urgent job', jobs.dequeue());

// The ways in which a case obtains the sequence, the array or the view that it checks.
import type { DynamicArray } from '../interfaces/dynamic-array.js';
import type { ReadonlyRandomAccessArray } from '../interfaces/readonly-random-access-array.js';
import type { Sequence } from '../interfaces/sequence.js';
import { assertContents, assertItems, assertSame } from './assertions.js';
import type { Item, Sample, Source, Subject } from './subject.js';

type Readable = ReadonlyRandomAccessArray<Item>;

/** The type of the views of `A`. */
type ViewOf<A extends Readable> = ReturnType<A['slice']>;

function sampleOf<A extends Readable>(array: A): Sample<A> {
  return { array, expect: (label, items) => assertItems(label, array, items) };
}

/** A sequence as the factory creates it. */
export function newSequences(subject: Subject<Sequence<Item>>): Source<Sequence<Item>> {
  const sample = (items: readonly Item[]): Sample<Sequence<Item>> => {
    const array = subject.make(items);
    return { array, expect: (label, expected) => assertContents(label, array, expected) };
  };
  return { name: 'a new sequence', sample };
}

/** An array as the factory creates it. */
export function newArrays<A extends Readable>(subject: Subject<A>): Source<A> {
  return { name: 'a new array', sample: (items) => sampleOf(subject.make(items)) };
}

/** A new dynamic array. Each check of its items also checks that they fit in its capacity. */
export function newArraysWithinCapacity(subject: Subject): Source<DynamicArray<Item>> {
  const sample = (items: readonly Item[]): Sample<DynamicArray<Item>> => {
    const array = subject.make(items);
    const expect = (label: string, expected: readonly Item[]): void => {
      assertItems(label, array, expected);
      assertSame(`${label}, then cap() >= len()`, array.cap() >= expected.length, true);
    };
    return { array, expect };
  };
  return { name: 'a new array', sample };
}

/** Two sources: a new array, and an array with spare capacity that was edited at both ends. */
export function dynamicArrays<A extends DynamicArray<Item>>(subject: Subject<A>): Source<A>[] {
  const makeEdited = (items: readonly Item[]): A => {
    // Start without the first item and with an extra last item, and then correct both ends.
    const array = subject.make([...items.slice(1), 99]);
    array.reserve(items.length + 3);
    array.pop();
    if (items.length > 0) array.pushFront(items[0]);
    return array;
  };
  return [newArrays(subject), { name: 'an edited array', sample: (items) => sampleOf(makeEdited(items)) }];
}

/** Two sources: a view, and a view of a view. */
export function views<A extends Readable>(subject: Subject<A>): Source<ViewOf<A>>[] {
  return [
    viewSource(subject, 'a view', (parent, length) => parent.slice(2, length + 2)),
    viewSource(subject, 'a view of a view', (parent, length) => parent.slice(1).slice(1, length + 1)),
  ] as Source<ViewOf<A>>[];
}

/**
 * A source of views. The parent has two guard items on each side of the view, which must never change. `takeView` must
 * return the view of the `length` items between the guards.
 */
function viewSource<A extends Readable>(
  subject: Subject<A>,
  name: string,
  takeView: (parent: A, length: number) => Readable,
): Source<Readable> {
  const withGuards = (items: readonly Item[]): Item[] => [...subject.items(97, 98), ...items, ...subject.items(99, 96)];
  const sample = (items: readonly Item[]): Sample<Readable> => {
    const parent = subject.make(withGuards(items));
    const view = takeView(parent, items.length);
    const expect = (label: string, expected: readonly Item[]): void => {
      assertItems(label, view, expected);
      assertItems(`${label}, in its parent`, parent, withGuards(expected));
    };
    return { array: view, expect };
  };
  return { name, sample };
}

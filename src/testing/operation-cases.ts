import { assertSame, assertThrows, showCall } from './assertions.js';
import {
  ACCESSES,
  checkCall,
  EDITS,
  invalidPlaces,
  payloadOf,
  pickPlace,
  validPlaces,
  type Operation,
} from './model.js';
import { casesOf, invoke, SMALL_LENGTHS, type ContractCase, type Source, type Subject } from './subject.js';

/** Tries `operation` at every small index and range, valid or not. */
export function exhaustiveCase(subject: Subject, source: Source<object>, operation: Operation): ContractCase {
  const { method, place, payload } = operation;
  const sizes = payload === 'items' || payload === 'count' ? [0, 1, 3] : [1];
  const run = (): void => {
    for (const length of SMALL_LENGTHS) {
      for (const size of sizes) {
        const rest = payloadOf(payload, subject.item(50), subject.run(size, 60));
        for (const args of validPlaces(place, length)) {
          checkCall(source.sample(subject.run(length)), subject.run(length), operation, [...args, ...rest]);
        }
        const sample = source.sample(subject.run(length));
        for (const args of invalidPlaces(place, length)) {
          const what = showCall(method, [...args, ...rest], subject.run(length));
          const error = place === 'end' ? 'EmptyContainerError' : 'IndexOutOfRangeError';
          assertThrows(what, error, () => invoke(sample.array, method, [...args, ...rest]));
          sample.expect(what, subject.run(length));
        }
      }
    }
  };
  return { name: `${source.name}: ${method} at every small index and range`, run };
}

/** The Lehmer generator: plenty for choosing edits, and the same in every runtime. */
export function seededRandom(seed: number): () => number {
  let state = (seed * 1_000_003) % 0x7fffffff;
  return () => (state = (state * 48271) % 0x7fffffff) / 0x7fffffff;
}

function runRandomEdits(subject: Subject, seed: number, steps: number, maxBatch: number): void {
  const random = seededRandom(seed);
  const below = (limit: number): number => Math.floor(random() * limit);
  const operations = [...ACCESSES.filter(({ method }) => method !== 'fill'), ...EDITS];
  const model = subject.run(below(maxBatch));
  const sample = subject.arrays()[0].sample(model);
  for (let step = 0; step < steps; step++) {
    const operation = operations[below(operations.length)];
    const place = pickPlace(operation.place, model.length, random(), random());
    if (place === undefined) continue;
    const rest = payloadOf(operation.payload, subject.item(below(100)), subject.run(below(maxBatch), 1 + below(100)));
    checkCall(sample, model, operation, [...place, ...rest]);
    assertSame(`cap() >= len() after ${operation.method}`, sample.array.cap() >= model.length, true);
  }
}

export function operationCases(subject: Subject): ContractCase[] {
  const exhaustive = (sources: Source<object>[], operations: readonly Operation[]): ContractCase[] =>
    sources.flatMap((source) => operations.map((operation) => exhaustiveCase(subject, source, operation)));
  return [
    ...exhaustive(subject.arraysAndViews(), ACCESSES),
    ...exhaustive(subject.arrays(), EDITS),
    ...casesOf('seeded random edits', {
      'short arrays': () => [1, 2, 3, 4, 5].forEach((seed) => runRandomEdits(subject, seed, 200, 5)),
      'long arrays': () => runRandomEdits(subject, 6, 80, 1500),
    }),
  ];
}

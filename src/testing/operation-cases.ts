// The cases that compare an engine with the reference model in model.ts. Exhaustive cases try every argument on short
// arrays. Random cases apply long series of edits, which reach internal states that a single call cannot.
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

/** A case that tries `operation` at every index and range of several short arrays, and then at invalid ones. */
export function exhaustiveCase(subject: Subject, source: Source<object>, operation: Operation): ContractCase {
  const { method, place, payload } = operation;
  const batchSizes = payload === 'items' || payload === 'count' ? [0, 1, 3] : [1];
  const expectedError = place === 'end' ? 'EmptyContainerError' : 'IndexOutOfRangeError';

  const checkValidCalls = (length: number, payloadArgs: unknown[]): void => {
    for (const placeArgs of validPlaces(place, length)) {
      const items = subject.sequence(length);
      checkCall(source.sample(items), items, operation, [...placeArgs, ...payloadArgs]);
    }
  };

  // An invalid call must change nothing, so these calls can share one sample.
  const checkInvalidCalls = (length: number, payloadArgs: unknown[]): void => {
    const items = subject.sequence(length);
    const sample = source.sample(items);
    for (const placeArgs of invalidPlaces(place, length)) {
      const args = [...placeArgs, ...payloadArgs];
      const label = showCall(method, args, items);
      assertThrows(label, expectedError, () => invoke(sample.array, method, args));
      sample.expect(label, items);
    }
  };

  const run = (): void => {
    for (const length of SMALL_LENGTHS) {
      for (const batchSize of batchSizes) {
        // The added items start at 50 and 60, so that they differ from the items that are already in the array.
        const payloadArgs = payloadOf(payload, subject.item(50), subject.sequence(batchSize, 60));
        checkValidCalls(length, payloadArgs);
        checkInvalidCalls(length, payloadArgs);
      }
    }
  };
  return { name: `${source.name}: ${method} at every small index and range`, run };
}

const LEHMER_MODULUS = 0x7fffffff;
const LEHMER_MULTIPLIER = 48271;

/**
 * Returns a generator of random numbers in `[0, 1)`. It is a Lehmer generator, which is good enough for choosing edits
 * and gives the same sequence in every runtime.
 */
export function seededRandom(seed: number): () => number {
  // Scale the seed, because a small state would make the first result close to 0.
  let state = (seed * 1_000_003) % LEHMER_MODULUS;
  return () => {
    state = (state * LEHMER_MULTIPLIER) % LEHMER_MODULUS;
    return state / LEHMER_MODULUS;
  };
}

interface RandomEdits {
  readonly seed: number;
  /** The number of operations to try. */
  readonly steps: number;
  /** The initial length, and the number of items that one call adds, are less than this limit. */
  readonly batchLimit: number;
}

/** Applies random operations to one array and to the model, and compares the two after every step. */
function runRandomEdits(subject: Subject, { seed, steps, batchLimit }: RandomEdits): void {
  const random = seededRandom(seed);
  const randomBelow = (limit: number): number => Math.floor(random() * limit);
  // `fill` would make all the items equal, which would hide misplaced items in later steps.
  const operations = [...ACCESSES.filter(({ method }) => method !== 'fill'), ...EDITS];
  const modelItems = subject.sequence(randomBelow(batchLimit));
  const [newArrays] = subject.arrays();
  const sample = newArrays.sample(modelItems);
  for (let step = 0; step < steps; step++) {
    const operation = operations[randomBelow(operations.length)];
    const placeArgs = pickPlace(operation.place, modelItems.length, random(), random());
    if (placeArgs === undefined) continue;
    const item = subject.item(randomBelow(100));
    const batch = subject.sequence(randomBelow(batchLimit), 1 + randomBelow(100));
    checkCall(sample, modelItems, operation, [...placeArgs, ...payloadOf(operation.payload, item, batch)]);
    assertSame(`cap() >= len() after ${operation.method}`, sample.array.cap() >= modelItems.length, true);
  }
}

export function operationCases(subject: Subject): ContractCase[] {
  const exhaustiveCases = (sources: Source<object>[], operations: readonly Operation[]): ContractCase[] =>
    sources.flatMap((source) => operations.map((operation) => exhaustiveCase(subject, source, operation)));
  return [
    ...exhaustiveCases(subject.arraysAndViews(), ACCESSES),
    ...exhaustiveCases(subject.arrays(), EDITS),
    ...casesOf('seeded random edits', {
      'short arrays'() {
        for (const seed of [1, 2, 3, 4, 5]) runRandomEdits(subject, { seed, steps: 200, batchLimit: 5 });
      },

      'long arrays'() {
        runRandomEdits(subject, { seed: 6, steps: 80, batchLimit: 1500 });
      },
    }),
  ];
}

// The cases that compare a class with the reference model in model.ts. Exhaustive cases try every argument on short
// arrays. Random cases apply long series of edits, which reach internal states that a single call cannot.
import { assertThrows, showCall } from './assertions.js';
import { checkCall, invalidPlaces, payloadOf, pickPlace, validPlaces, type Operation } from './model.js';
import { casesOf, invoke, SMALL_LENGTHS, type ContractCase, type ItemMaker, type Source } from './subject.js';

/** A case that tries `operation` at every index and range of several short arrays, and then at invalid ones. */
function exhaustiveCase(subject: ItemMaker, source: Source<object>, operation: Operation): ContractCase {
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

/** One case for each operation on each source. */
export function exhaustiveCases(
  subject: ItemMaker,
  sources: Source<object>[],
  operations: readonly Operation[],
): ContractCase[] {
  return sources.flatMap((source) => operations.map((operation) => exhaustiveCase(subject, source, operation)));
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
function runRandomEdits(
  subject: ItemMaker,
  source: Source<object>,
  operations: readonly Operation[],
  { seed, steps, batchLimit }: RandomEdits,
): void {
  const random = seededRandom(seed);
  const randomBelow = (limit: number): number => Math.floor(random() * limit);
  const modelItems = subject.sequence(randomBelow(batchLimit));
  const sample = source.sample(modelItems);
  for (let step = 0; step < steps; step++) {
    const operation = operations[randomBelow(operations.length)];
    const placeArgs = pickPlace(operation.place, modelItems.length, random(), random());
    if (placeArgs === undefined) continue;
    const item = subject.item(randomBelow(100));
    const batch = subject.sequence(randomBelow(batchLimit), 1 + randomBelow(100));
    checkCall(sample, modelItems, operation, [...placeArgs, ...payloadOf(operation.payload, item, batch)]);
  }
}

/** The cases that apply long random series of `operations`. */
export function randomCases(
  subject: ItemMaker,
  source: Source<object>,
  operations: readonly Operation[],
): ContractCase[] {
  // `fill` would make all the items equal, which would hide misplaced items in later steps.
  const usable = operations.filter(({ method }) => method !== 'fill');
  const run = (edits: RandomEdits): void => runRandomEdits(subject, source, usable, edits);
  return casesOf('seeded random edits', {
    'short arrays'() {
      for (const seed of [1, 2, 3, 4, 5]) run({ seed, steps: 200, batchLimit: 5 });
    },

    'long arrays'() {
      run({ seed: 6, steps: 80, batchLimit: 1500 });
    },
  });
}

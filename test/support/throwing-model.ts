// Compares a container with a plain array, with many ties and a comparator that throws at random.
import { Boom, counting, expectSameItems, integersFrom, seededRandom } from './helpers';

export type Entry = { key: number; id: number };
export const byEntryKey = (a: Entry, b: Entry) => a.key - b.key;

export function throwingModel(seed: number) {
  const random = seededRandom(seed);
  const below = integersFrom(random);
  let nextId = 0;
  let fuse = Infinity;
  const entry = (): Entry => ({ key: below(12), id: nextId++ });
  const compare = (a: Entry, b: Entry) => {
    if (fuse-- === 0) throw new Boom();
    return byEntryKey(a, b);
  };

  /** Runs random actions. An action edits the container before the model, so a throw must change neither. */
  function run(container: { toArray(): unknown[] }, actions: (() => unknown)[], verify: () => void) {
    let throws = 0;
    for (let step = 0; step < 500; step++) {
      const before = container.toArray();
      fuse = random() < 0.3 ? below(random() < 0.5 ? 4 : 15) : Infinity;
      try {
        actions[below(actions.length)]();
      } catch (error) {
        if (!(error instanceof Boom)) throw error;
        throws++;
        expectSameItems(container.toArray(), before);
      }
      fuse = Infinity;
      verify();
    }
    return throws;
  }

  return { below, entry, entries: (count: number) => counting(count).map(entry), compare, run };
}

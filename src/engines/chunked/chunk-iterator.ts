import { BaseIterator } from '../../core/base-iterator.js';
import { MAX_LENGTH } from '../../core/limits.js';
import { NO_ITEMS } from '../../core/v8/native-array.js';
import type { ChunkList } from '../../structures/tree/chunk-list.js';

/** A `ForwardIterator` for a chunked array. It remembers its chunk, so most steps call nothing. */
export class ChunkIterator<T> extends BaseIterator<T> {
  /** The next position is `start + offset`. Once the iterator is done, that is past the end of any array. */
  private start: number = 0;
  private offset: number = 0;
  /** The chunk that begins at `start`, and its length. They are valid while `leafRevision` equals the tree's. */
  private chunk: readonly T[] = NO_ITEMS;
  private chunkLength: number = 0;
  private leafRevision: number = 0;

  constructor(
    private readonly array: { len(): number },
    private readonly tree: ChunkList<T>,
  ) {
    super();
  }

  next(): IteratorResult<T, undefined> {
    let value: T | undefined;
    let done = true;
    const isInChunk = this.offset < this.chunkLength && this.leafRevision === this.tree.leafRevision;
    if (isInChunk || this.findChunk()) {
      const { offset } = this;
      this.offset = (offset + 1) | 0;
      value = this.chunk[offset];
      done = false;
    }
    // The result is created in one place only, so that V8 can avoid allocating it once `next` is inlined.
    return { value, done } as IteratorResult<T, undefined>;
  }

  /** Finds the chunk that holds the next position, and returns whether there is one. */
  private findChunk(): boolean {
    const index = this.start + this.offset;
    if (index >= this.array.len()) {
      this.offset = MAX_LENGTH;
      this.chunk = NO_ITEMS;
      return false;
    }
    const { leaf, start } = this.tree.placeAt(index);
    this.start = start;
    this.offset = index - start;
    this.chunk = leaf.keys;
    this.chunkLength = leaf.keys.length;
    this.leafRevision = this.tree.leafRevision;
    return true;
  }
}

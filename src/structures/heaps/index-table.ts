import { defineHidden } from '../../core/interop/deep-clone.js';
import { emptyArray, resized } from '../../core/v8/native-array.js';
import { NONE } from '../hashing/large-map.js';

// A page has 4,096 entries of 32 bits. It is a `DataView`, because `Object.freeze` throws on a typed array and a user
// may deeply freeze a queue. Freezing a `DataView` succeeds, although it does not prevent writes.
const PAGE_SHIFT = 12;
const PAGE_LENGTH = 1 << PAGE_SHIFT;
const ENTRY_BYTES = 4;

const newPage = (): DataView => new DataView(new ArrayBuffer(PAGE_LENGTH * ENTRY_BYTES));

const addressInPage = (id: number): number => (id & (PAGE_LENGTH - 1)) * ENTRY_BYTES;

/**
 * For each id in `[0, length)`, the index of that id in a heap, or `NONE`. The caller must check every id.
 *
 * A table starts as a plain array, which is the fastest to use. If most of its ids are unused, the owner can switch it
 * to pages. An entry then takes half the memory, a page exists only once it has been written, and growing copies
 * nothing.
 */
export class IndexTable {
  length: number = 0;
  /** The entries, or `undefined` after the switch to pages. */
  private plain: number[] | undefined = emptyArray();
  /**
   * The entries after the switch. Each is stored plus 1, so that a new page reads as `NONE`. The property is not
   * enumerable, because some deep cloners and equality testers fail on a `DataView`. So lodash's `cloneDeep` does not
   * copy it. Before such a copy is used, its owner must call `resetPages` and then set every entry again.
   */
  declare private readonly pages: (DataView | undefined)[];

  get(id: number): number {
    const { plain } = this;
    if (plain !== undefined) return plain[id];
    const page = this.pages[id >> PAGE_SHIFT];
    return page === undefined ? NONE : page.getInt32(addressInPage(id), true) - 1;
  }

  set(id: number, index: number): void {
    const { plain } = this;
    if (plain !== undefined) plain[id] = index;
    else (this.pages[id >> PAGE_SHIFT] ??= newPage()).setInt32(addressInPage(id), index + 1, true);
  }

  /** Adds entries of `NONE` until there are at least `length`. */
  grow(length: number): void {
    const { plain, length: oldLength } = this;
    if (length <= oldLength) return;
    this.length = length;
    if (plain === undefined) {
      while (this.pages.length * PAGE_LENGTH < length) this.pages.push(undefined);
    } else {
      const longer = (this.plain = resized(plain, length));
      for (let id = oldLength; id < length; id++) longer[id] = NONE;
    }
  }

  /** Moves the entries to pages, unless they are there already. */
  switchToPages(): void {
    const { plain } = this;
    if (plain === undefined) return;
    this.plain = undefined;
    this.resetPages();
    for (let id = 0; id < plain.length; id++) if (plain[id] !== NONE) this.set(id, plain[id]);
  }

  /** Creates the list of pages, with every entry `NONE`. It does nothing while the table is a plain array. */
  resetPages(): void {
    if (this.plain !== undefined) return;
    defineHidden(this, { pages: Array.from({ length: Math.ceil(this.length / PAGE_LENGTH) }) });
  }

  clone(): IndexTable {
    const copy = new IndexTable();
    copy.length = this.length;
    copy.plain = this.plain?.slice();
    if (this.plain === undefined)
      defineHidden(copy, { pages: this.pages.map((page) => page && new DataView(page.buffer.slice(0))) });
    return copy;
  }
}

import { AbstractArray } from 'slicekit';

/**
 * One column of a matrix that is stored row by row in a `Float64Array`. The column shares the matrix's memory, so
 * `sort(column)` sorts that column in place, and leaves the other columns as they are.
 */
export class MatrixColumn extends AbstractArray<number> {
  constructor(
    private readonly cells: Float64Array,
    private readonly columnCount: number,
    private readonly column: number,
  ) {
    super();
    if (!Number.isInteger(cells.length / columnCount)) throw new RangeError('the cells do not form whole rows');
    if (!Number.isInteger(column) || column < 0 || column >= columnCount) throw new RangeError('no such column');
  }

  len(): number {
    return this.cells.length / this.columnCount;
  }

  protected readItem(row: number): number {
    return this.cells[row * this.columnCount + this.column];
  }

  protected writeItem(row: number, item: number): void {
    this.cells[row * this.columnCount + this.column] = item;
  }
}

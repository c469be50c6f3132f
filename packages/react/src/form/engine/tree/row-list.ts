export interface Positioned {
  /** Its index in the list. A negative one counts from the end, as for `Array.prototype.at`. */
  position: number | undefined;
}

/**
 * The rows of a list, as a gap buffer. The rows after the last insertion or removal are numbered from
 * the end, so the next one nearby renumbers no row. A loop along the list therefore takes linear time.
 */
export class RowList<Row extends Positioned> {
  /** Counts the times that rows came, went or moved. */
  version = 0;
  /** The rows before the gap. */
  #front: Row[] = [];
  /** The rows after the gap, last row first. */
  #back: Row[] = [];

  get length(): number {
    return this.#front.length + this.#back.length;
  }

  at(index: number): Row | undefined {
    return index < this.#front.length ? this.#front[index] : this.#back[this.length - 1 - index];
  }

  toArray(): Row[] {
    return this.#front.concat(this.#back.slice().reverse());
  }

  replaceAll(rows: readonly Row[]): void {
    this.version++;
    this.#front = [];
    this.#back = [];
    for (const row of rows) this.#pushToFront(row);
  }

  /** Puts a row in the place of another. */
  set(index: number, row: Row): void {
    this.version++;
    const isInFront = index < this.#front.length;
    row.position = isInFront ? index : index - this.length;
    if (isInFront) this.#front[index] = row;
    else this.#back[-row.position - 1] = row;
  }

  /** As `Array.prototype.splice`. */
  splice(start: number, deleteCount: number, added: readonly Row[]): Row[] {
    this.version++;
    this.#moveGapTo(start + deleteCount);
    const removed = this.#front.splice(start);
    for (const row of added) this.#pushToFront(row);
    return removed;
  }

  #pushToFront(row: Row): void {
    row.position = this.#front.push(row) - 1;
  }

  #moveGapTo(index: number): void {
    for (const row of this.#front.splice(index).reverse()) row.position = -this.#back.push(row);
    const missing = index - this.#front.length;
    for (const row of this.#back.splice(this.#back.length - missing).reverse())
      this.#pushToFront(row);
  }
}

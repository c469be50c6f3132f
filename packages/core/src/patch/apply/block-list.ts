/** A block is split when it has twice this many elements. */
const BLOCK_LENGTH = 1_024;

/**
 * The elements of a long array, in blocks, so that an insertion or a removal shifts only one block. It
 * looks for an index from the nearest of its ends and the block that it used last, since a patch mostly
 * works its way along a list.
 */
export class BlockList {
  length: number;
  readonly #blocks: unknown[][] = [];
  #current = 0;
  /** The index of the first element of the current block. */
  #start = 0;

  constructor(array: readonly unknown[]) {
    this.length = array.length;
    for (let start = 0; start === 0 || start < array.length; start += BLOCK_LENGTH) {
      this.#blocks.push(new Array<unknown>(Math.min(BLOCK_LENGTH, array.length - start)));
    }
    // `forEach` passes over holes, which so stay holes.
    array.forEach((element, index) => {
      (this.#blocks[Math.floor(index / BLOCK_LENGTH)] as unknown[])[index % BLOCK_LENGTH] = element;
    });
  }

  get(index: number): unknown {
    return this.#seek(index)[index - this.#start];
  }

  set(index: number, value: unknown): void {
    this.#seek(index)[index - this.#start] = value;
  }

  insert(index: number, value: unknown): void {
    const block = this.#seek(index);
    block.splice(index - this.#start, 0, value);
    this.length++;
    if (block.length >= 2 * BLOCK_LENGTH) {
      this.#blocks.splice(this.#current + 1, 0, block.splice(BLOCK_LENGTH));
    }
  }

  remove(index: number): void {
    const block = this.#seek(index);
    block.splice(index - this.#start, 1);
    this.length--;
    // The last block stays even if it is empty, so that there is always one.
    if (block.length === 0 && block !== this.#blocks.at(-1)) this.#blocks.splice(this.#current, 1);
  }

  /** Makes the elements those of an array again. */
  writeTo(array: unknown[]): void {
    array.length = 0;
    let start = 0;
    for (const block of this.#blocks) {
      block.forEach((element, offset) => (array[start + offset] = element));
      start += block.length;
    }
    array.length = this.length;
  }

  /** Makes current the block that has an index. The index after the last is in the last block. */
  #seek(index: number): unknown[] {
    const blocks = this.#blocks;
    const distance = Math.abs(index - this.#start);
    if (index < distance) {
      this.#current = 0;
      this.#start = 0;
    } else if (this.length - index < distance) {
      this.#current = blocks.length - 1;
      this.#start = this.length - (blocks[this.#current] as unknown[]).length;
    }
    while (index < this.#start) this.#start -= (blocks[--this.#current] as unknown[]).length;
    let block = blocks[this.#current] as unknown[];
    while (index >= this.#start + block.length && this.#current < blocks.length - 1) {
      this.#start += block.length;
      block = blocks[++this.#current] as unknown[];
    }
    return block;
  }
}

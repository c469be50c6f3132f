/** For each element of the new list, its index in the old one, if it has one. */
export type Origins = (number | undefined)[];

/** Pairs the elements of an old and a new list, in passes that each take what is still unpaired. */
export class Pairing {
  readonly origins: Origins;
  readonly #isTaken: Uint8Array;
  #pairs = 0;

  constructor(oldLength: number, newLength: number) {
    this.origins = new Array<number | undefined>(newLength).fill(undefined);
    this.#isTaken = new Uint8Array(oldLength);
  }

  /** Whether one of the lists has nothing left to pair. */
  get isDone(): boolean {
    return this.#pairs === Math.min(this.origins.length, this.#isTaken.length);
  }

  isFree(from: number): boolean {
    return this.#isTaken[from] === 0;
  }

  /** It does nothing if either is paired already. */
  pair(from: number, to: number): void {
    if (!this.isFree(from) || this.origins[to] !== undefined) return;
    this.origins[to] = from;
    this.#isTaken[from] = 1;
    this.#pairs++;
  }

  pairInPlace(fits: (index: number) => boolean): void {
    for (let index = 0; index < this.origins.length; index++) {
      if (this.origins[index] === undefined && this.isFree(index) && fits(index)) {
        this.pair(index, index);
      }
    }
  }

  unpairedOld(): number[] {
    const indexes: number[] = [];
    for (let from = 0; from < this.#isTaken.length; from++) {
      if (this.isFree(from)) indexes.push(from);
    }
    return indexes;
  }

  unpairedNew(): number[] {
    const indexes: number[] = [];
    for (let to = 0; to < this.origins.length; to++) {
      if (this.origins[to] === undefined) indexes.push(to);
    }
    return indexes;
  }
}

/** For each element of the old list, its index in the new one. */
export function destinationsOf(origins: Origins, oldLength: number): Origins {
  const destinations = new Array<number | undefined>(oldLength).fill(undefined);
  origins.forEach((from, to) => {
    if (from !== undefined) destinations[from] = to;
  });
  return destinations;
}

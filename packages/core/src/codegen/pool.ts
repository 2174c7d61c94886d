/** Gives each distinct item a number, for the tables of a generated file. */
export class Pool<Item> {
  readonly items: Item[] = [];
  private readonly numbers = new Map<string, number>();
  private readonly keyOf: (item: Item) => string;

  /** Items with equal keys are one item. */
  constructor(keyOf: (item: Item) => string = JSON.stringify) {
    this.keyOf = keyOf;
  }

  has(item: Item): boolean {
    return this.numbers.has(this.keyOf(item));
  }

  numberOf(item: Item): number {
    const key = this.keyOf(item);
    let number = this.numbers.get(key);
    if (number === undefined) this.numbers.set(key, (number = this.items.push(item) - 1));
    return number;
  }
}

/** A Map hashes only the lowest digits of a bigint, in which large sets rarely differ. */
export const setKey = (set: bigint): string => set.toString(32);

export function setPool(): Pool<bigint> {
  return new Pool(setKey);
}

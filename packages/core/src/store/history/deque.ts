// An immutable list that shares its items with its other versions. A history adds and takes steps at one
// end, and drops them at the other, each in constant time on average.

type Links<Item> = { readonly item: Item; readonly next: Links<Item> } | undefined;

export interface Deque<Item> {
  readonly length: number;
  /** The older items, oldest first. */
  readonly front: Links<Item>;
  /** The others, newest first. It is empty only if the whole deque is. */
  readonly back: Links<Item>;
}

export const EMPTY: Deque<never> = { length: 0, front: undefined, back: undefined };

/** The last of the items comes first. */
const linked = <Item>(items: readonly Item[]): Links<Item> =>
  items.reduce<Links<Item>>((next, item) => ({ item, next }), undefined);

function listed<Item>(links: Links<Item>): Item[] {
  const items: Item[] = [];
  for (let link = links; link; link = link.next) items.push(link.item);
  return items;
}

export const itemsOf = <Item>({ front, back }: Deque<Item>): Item[] => [
  ...listed(front),
  ...listed(back).reverse(),
];

/** Splits the items evenly, so that neither end runs out again soon. */
function balanced<Item>(deque: Deque<Item>): Deque<Item> {
  const { length } = deque;
  const items = itemsOf(deque);
  const middle = Math.floor(length / 2);
  return {
    length,
    front: linked(items.slice(0, middle).reverse()),
    back: linked(items.slice(middle)),
  };
}

export const lastOf = <Item>(deque: Deque<Item>): Item | undefined => deque.back?.item;

export const withLast = <Item>({ length, front, back }: Deque<Item>, item: Item): Deque<Item> => ({
  length: length + 1,
  front,
  back: { item, next: back },
});

export function withoutLast<Item>({ length, front, back }: Deque<Item>): Deque<Item> {
  if (length <= 1) return EMPTY;
  const rest = { length: length - 1, front, back: back?.next };
  return rest.back ? rest : balanced(rest);
}

export function withoutFirst<Item>(deque: Deque<Item>): Deque<Item> {
  if (deque.length <= 1) return EMPTY;
  const { length, front, back } = deque.front ? deque : balanced(deque);
  return { length: length - 1, front: front?.next, back };
}

export const withAllLast = <Item>(deque: Deque<Item>, items: readonly Item[]): Deque<Item> =>
  items.reduce<Deque<Item>>(withLast, deque);

/** Splits off the items at the end that pass a test. They come in their order. */
export function splitEnd<Item>(
  deque: Deque<Item>,
  test: (item: Item) => boolean,
): [rest: Deque<Item>, end: Item[]] {
  let rest = deque;
  const end: Item[] = [];
  while (rest.back && test(rest.back.item)) {
    end.push(rest.back.item);
    rest = withoutLast(rest);
  }
  return [rest, end.reverse()];
}

import type { Row } from '../protocol.js';
import { clipped, describe, entriesOf, isContainer } from '../data/values.js';

/** How a tree decorates one node, and through `below` its children. */
export interface Look {
  readonly focus?: Row['focus'];
  readonly fate?: Row['fate'];
  /** It is or holds what the reader came for, so it is shown even among many siblings. */
  readonly notable: boolean;
  readonly startsOpen: boolean;
  readonly below: (key: unknown, value: unknown) => Look;
}

interface Node {
  readonly key: unknown;
  readonly value: unknown;
  readonly look: Look;
  id?: number;
  shown: boolean;
  open: boolean;
  children?: Node[];
}

const FIRST_ROWS = 300;
const FEW_ELEMENTS = 20;
const FEW_KEYS = 100;
const NOTABLE_SIBLINGS = 40;
const GAP_STEP = 100;

/** A value as rows that fold. It starts with few rows, and looks only at what has been opened. */
export class Outline {
  readonly #root: Node;
  #clicks = new Map<number, () => void>();
  #lastId = 0;

  constructor(name: string, value: unknown, look: Look) {
    this.#root = { key: name, value, look, shown: true, open: false };
    let rows = 0;
    const waiting = [this.#root];
    for (let node = waiting.pop(); node && rows < FIRST_ROWS; node = waiting.pop()) {
      if (!isContainer(node.value) || !(node === this.#root || node.look.startsOpen))
        continue;
      const shown = this.#open(node).filter((child) => child.shown);
      rows += shown.length;
      waiting.push(...shown.reverse());
    }
  }

  #open(node: Node): Node[] {
    node.open = true;
    let notable = 0;
    const few = Array.isArray(node.value) ? FEW_ELEMENTS : FEW_KEYS;
    return (node.children ??= entriesOf(node.value as object).map(
      ([key, value], index, all) => {
        const look = node.look.below(key, value);
        const shown =
          all.length <= few ||
          index < 3 ||
          (look.notable && notable++ < NOTABLE_SIBLINGS);
        return { key, value, look, shown, open: false };
      },
    ));
  }

  /** Opens or closes a row, or shows more of a gap. */
  toggle(id: number): void {
    this.#clicks.get(id)?.();
  }

  rows(): Row[] {
    this.#clicks = new Map();
    const rows: Row[] = [];
    const waiting: [Node | Node[], number][] = [[this.#root, 0]];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const [item, depth] = next;
      rows.push(
        Array.isArray(item) ? this.#gapRow(item, depth) : this.#nodeRow(item, depth),
      );
      if (Array.isArray(item) || !item.open) continue;
      for (const child of withGaps(item.children ?? []).reverse())
        waiting.push([child, depth + 1]);
    }
    return rows;
  }

  #nodeRow(node: Node, depth: number): Row {
    const { key, value, look, open } = node;
    const id = (node.id ??= ++this.#lastId);
    const folds = isContainer(value);
    if (folds)
      this.#clicks.set(id, () => (open ? (node.open = false) : this.#open(node)));
    return {
      id,
      depth,
      key: typeof key === 'string' && key !== '' ? clipped(key) : describe(key),
      step: typeof key === 'string' || typeof key === 'number' ? key : undefined,
      text: describe(value),
      type: folds
        ? open
          ? 'open'
          : 'closed'
        : typeof value === 'string'
          ? 'string'
          : 'scalar',
      focus: look.focus,
      fate: look.fate,
    };
  }

  #gapRow(hidden: Node[], depth: number): Row {
    // The id of its last node, negated, stays the same while the gap shrinks.
    const id = -((hidden.at(-1) as Node).id ??= ++this.#lastId);
    this.#clicks.set(id, () => {
      for (const node of hidden.slice(0, GAP_STEP)) node.shown = true;
    });
    const focus = hidden.some((node) => node.look.focus) ? 'below' : undefined;
    const fate = hidden.every((node) => node.look.fate === 'shared')
      ? 'shared'
      : undefined;
    return {
      id,
      depth,
      key: '',
      text: `${hidden.length.toLocaleString('en')} more`,
      type: 'gap',
      focus,
      fate,
    };
  }
}

/** Shown nodes, with each run of hidden ones gathered into an array. */
function withGaps(nodes: readonly Node[]): (Node | Node[])[] {
  const items: (Node | Node[])[] = [];
  for (const node of nodes) {
    const last = items.at(-1);
    if (node.shown) items.push(node);
    else if (Array.isArray(last)) last.push(node);
    else items.push([node]);
  }
  return items;
}

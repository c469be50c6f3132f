import type { Key } from '../data/path-to.js';
import type { Folds, Row } from '../protocol.js';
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
  readonly parent?: Node;
  /** Its key in its parent's `Folds`. */
  readonly step: Key;
  folds: Folds | undefined;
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

function childrenOf(parent: Node): Node[] {
  let notable = 0;
  const few = Array.isArray(parent.value) ? FEW_ELEMENTS : FEW_KEYS;
  return (parent.children ??= entriesOf(parent.value as object).map(
    ([key, value], index, all) => {
      const look = parent.look.below(key, value);
      const step = typeof key === 'string' ? key : index;
      const folds = parent.folds?.below.get(step);
      const shown =
        all.length <= few ||
        index < 3 ||
        (look.notable && notable++ < NOTABLE_SIBLINGS) ||
        folds !== undefined;
      const open = folds?.open === true && isContainer(value);
      return { key, value, look, parent, step, folds, shown, open };
    },
  ));
}

const foldsOf = (node: Node): Folds => (node.folds ??= { below: new Map() });

/** Notes that the node is as the visitor wants it, and that its ancestors are open. */
function remember(node: Node): void {
  for (let at: Node | undefined = node; at; at = at.parent) {
    if (at.parent) foldsOf(at.parent).below.set(at.step, foldsOf(at));
    if (at.open) foldsOf(at).open = true;
  }
}

function setOpen(node: Node, open: boolean): void {
  node.open = open;
  foldsOf(node).open = open;
  remember(node);
}

/** A value as rows that fold. It starts with few rows, and looks only at what has been opened. */
export class Outline {
  readonly #root: Node;
  #clicks = new Map<number, () => void>();
  #lastId = 0;

  /** The visitor's `folds` come before the look's wishes. The outline adds to them. */
  constructor(name: string, value: unknown, look: Look, folds: Folds) {
    const open = isContainer(value) && folds.open !== false;
    this.#root = { key: name, value, look, step: name, folds, shown: true, open };
    let rows = 0;
    const waiting = [this.#root];
    for (let node = waiting.pop(); node && rows < FIRST_ROWS; node = waiting.pop()) {
      node.open ||=
        isContainer(node.value) && (node.folds?.open ?? node.look.startsOpen);
      if (!node.open) continue;
      const shown = childrenOf(node).filter((child) => child.shown);
      // What the visitor has opened must not use up the rows for what the run found.
      rows += shown.filter((child) => !child.folds).length;
      waiting.push(...shown.reverse());
    }
  }

  /** Remembers every row in view, as if the visitor had asked for it. */
  holdOpen(): void {
    const inView = new Set([this.#root]);
    for (const node of inView) {
      remember(node);
      if (!node.open) continue;
      for (const child of childrenOf(node)) if (child.shown) inView.add(child);
    }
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
      for (const child of withGaps(childrenOf(item)).reverse())
        waiting.push([child, depth + 1]);
    }
    return rows;
  }

  #nodeRow(node: Node, depth: number): Row {
    const { key, value, look, open } = node;
    const id = (node.id ??= ++this.#lastId);
    const folds = isContainer(value);
    if (folds) this.#clicks.set(id, () => setOpen(node, !open));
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
      for (const node of hidden.slice(0, GAP_STEP)) {
        node.shown = true;
        remember(node);
      }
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

import { refuseArgument, requireFunction } from '../../errors/refuse.js';
import { requireOptic } from '../../errors/require-optic.js';
import { ANY_KIND, can, SINGLE } from '../../model/kinds.js';
import { REMOVE } from '../../model/markers.js';
import type { Steps } from '../../model/step.js';
import { printPath } from '../../path/print.js';
import { stepsOfPath } from '../../steps/table.js';
import { stepsOf } from '../paths/path-node.js';
import { batch } from '../subscriptions/scheduler.js';
import type { Focus } from '../types.js';
import { FocusNode, type Store } from './focus-node.js';
import { ObservableFocus } from './read-focus.js';

type AnyFocus = Focus<unknown>;

function stepsFrom(pathOrOptic: unknown): Steps {
  const expected = 'a path or optic with one focus at most';
  const steps =
    typeof pathOrOptic === 'string'
      ? stepsOfPath(pathOrOptic)
      : requireOptic('focus', pathOrOptic, ANY_KIND, expected);
  return can(steps, SINGLE) ? steps : refuseArgument('focus', expected, pathOrOptic);
}

const toRemoval = (): unknown => REMOVE;

class StoreFocus extends ObservableFocus implements AnyFocus {
  readonly set: AnyFocus['set'];
  readonly update: AnyFocus['update'];
  readonly remove: AnyFocus['remove'];
  readonly using: AnyFocus['using'];
  readonly focus: AnyFocus['focus'];
  readonly batch = batch;
  readonly #node: FocusNode;

  constructor(node: FocusNode) {
    super(node);
    this.#node = node;
    const { store } = node;
    this.set = (value): void => store.write(node, 'set', () => value);
    this.update = (change): void => {
      requireFunction('update', change);
      store.write(node, 'update', change);
    };
    this.remove = (): void => store.write(node, 'remove', toRemoval);
    this.using = (key): never => focusOf(store.nodes.under(node, key)) as never;
    this.focus = (pathOrOptic: unknown): never => focusOf(node.at(stepsFrom(pathOrOptic))) as never;
  }

  /** The path from the root of the store, as an optic prints it. */
  override toString(): string {
    return printPath(stepsOf(this.#node));
  }
}

/** The one Focus of a node. */
const focusOf = (node: FocusNode): object => (node.focus ??= new StoreFocus(node));

/** The Focus on the whole state of a store. */
export const rootFocusOf = <S>(store: Store): Focus<S> => focusOf(new FocusNode(store)) as Focus<S>;

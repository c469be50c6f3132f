import { refuseArgument } from '../../errors/refuse.js';
import { orUndefined } from '../../model/markers.js';
import { batch, schedule } from '../subscriptions/scheduler.js';
import type { Focus, ReadFocus } from '../types.js';
import { reflect, type Observable } from './observable.js';

/** A ReadFocus that this package has made. Its functions are its own properties, so they work detached. */
export class ObservableFocus implements ReadFocus<unknown> {
  readonly #observable: Observable;
  readonly get: ReadFocus<unknown>['get'];
  readonly reflect: ReadFocus<unknown>['reflect'];

  constructor(observable: Observable) {
    this.#observable = observable;
    this.get = (): unknown => orUndefined(observable.read());
    this.reflect = (listener, comparator): (() => void) =>
      reflect(observable, listener, comparator);
  }

  static observableOf(focus: object): Observable | undefined {
    return #observable in focus ? focus.#observable : undefined;
  }
}

export const readFocusOf = <Value>(observable: Observable): ReadFocus<Value> =>
  new ObservableFocus(observable) as object as ReadFocus<Value>;

/** What stands behind an argument, which may also be a ReadFocus of the user's own. */
export function requireReadFocus(operation: string, given: unknown): Observable {
  const focus = given as Partial<ReadFocus<unknown>> | null | undefined;
  if (!focus?.get || !focus.reflect) refuseArgument(operation, 'a Focus', given);
  const own = given as ReadFocus<unknown>;
  return (
    ObservableFocus.observableOf(own) ?? {
      read: () => own.get(),
      watch: (subscriber) => own.reflect(() => batch(() => schedule(subscriber))),
    }
  );
}

export function requireFocus(operation: string, given: unknown): Observable {
  const observable = requireReadFocus(operation, given);
  const isWritable = typeof (given as Partial<Focus<unknown>>).set === 'function';
  return isWritable ? observable : refuseArgument(operation, 'a Focus that can be written', given);
}

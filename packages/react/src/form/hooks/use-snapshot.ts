import { useMemo, useSyncExternalStore } from 'react';
import { keepWhileAlike } from '../../keep-while-alike.js';
import type { Accessor } from '../engine/accessors/accessor.js';
import { listen } from '../engine/tree/listeners.js';
import { trackPosition } from '../engine/tree/row-tracking.js';
import type { FormNode } from '../engine/tree/node.js';

/** Gives what a component shows of a field. `isServed` is true on a server and while hydrating. */
export type Take<Snapshot> = (field: Accessor, isServed: boolean) => Snapshot;

/** One field, as `useSyncExternalStore` needs it. */
class SnapshotSource<Snapshot> {
  readonly #field: Accessor;
  readonly #node: FormNode;
  readonly #take: Take<Snapshot>;
  readonly #dependsOnPosition: boolean;
  readonly #keep = keepWhileAlike();
  /** React asks several times for each render. */
  #last: { readonly version: number; readonly snapshot: Snapshot } | undefined;
  #served:
    { readonly snapshot: Snapshot; readonly hold?: (() => () => void) | undefined } | undefined;
  #rendered: Snapshot | undefined;
  /** React has seen a new snapshot, and has yet to render it. */
  #isRenderDue = false;
  #hasSkippedChange = false;

  constructor(field: Accessor, node: FormNode, take: Take<Snapshot>, showsName: boolean) {
    this.#field = field;
    this.#node = node;
    this.#take = take;
    this.#dependsOnPosition = showsName || field.isPositional;
  }

  readonly subscribe = (onChange: () => void): (() => void) => {
    let isSubscribed = true;
    const check = (): void => {
      this.#isRenderDue = false;
      if (isSubscribed) onChange();
      this.#trackUnlessDue();
    };
    const stops = [
      listen(this.#node, () => (this.#isRenderDue ? this.#checkLater(check) : check())),
      this.#served?.hold?.(),
      this.#field.external?.connect(),
    ];
    this.#trackUnlessDue();
    return () => {
      isSubscribed = false;
      for (const stop of stops) stop?.();
    };
  };

  readonly getSnapshot = (): Snapshot => {
    const version = this.#field.form.root.version + (this.#field.external?.version() ?? 0);
    if (this.#last?.version !== version) {
      const snapshot = this.#keep(this.#take(this.#field, false));
      if (snapshot !== this.#rendered) this.#isRenderDue = true;
      this.#last = { version, snapshot };
    }
    return this.#last.snapshot;
  };

  readonly getServerSnapshot = (): Snapshot => {
    if (!this.#served) {
      const { servedForm } = this.#field.form.hydration;
      const external = this.#field.external?.served();
      const field =
        external?.accessor ?? (servedForm ? this.#field.inForm(servedForm) : this.#field);
      this.#served = { snapshot: this.#keep(this.#take(field, true)), hold: external?.hold };
    }
    return this.#served.snapshot;
  };

  noteRender(snapshot: Snapshot): void {
    this.#rendered = snapshot;
    this.#isRenderDue = false;
    this.#trackUnlessDue();
  }

  #trackUnlessDue(): void {
    if (this.#dependsOnPosition && !this.#isRenderDue) trackPosition(this.#node);
  }

  /**
   * The render that is due will see this change too, so a loop of writes takes one snapshot and not
   * one for each. The check is for a render that suspends before it comes to this hook.
   */
  #checkLater(check: () => void): void {
    if (this.#hasSkippedChange) return;
    this.#hasSkippedChange = true;
    queueMicrotask(() => {
      this.#hasSkippedChange = false;
      if (this.#isRenderDue) check();
    });
  }
}

/**
 * Looks at a field whenever it changes, and re-renders if any part of the snapshot differs. `take` must
 * keep its identity. It may be given the field of the served form, so bind to no node that it finds.
 * With `showsName`, it also looks when a row that holds the field has moved.
 */
export function useSnapshot<Snapshot>(
  field: Accessor,
  take: Take<Snapshot>,
  showsName = false,
): Snapshot {
  // It changes when the field goes by position, and rows move.
  const node = field.watchedNode();
  const source = useMemo(
    () => new SnapshotSource(field, node, take, showsName),
    [field, node, take, showsName],
  );
  const snapshot = useSyncExternalStore(
    source.subscribe,
    source.getSnapshot,
    source.getServerSnapshot,
  );
  source.noteRender(snapshot);
  return snapshot;
}

import { cached } from '../../cached.js';
import type { Access } from '../engine/fields/access.js';
import type { Model } from '../engine/model.js';
import type { Place } from '../engine/values/place.js';
import { replayEdit, takeEarlyEdit, wouldUndoEarlyEdit } from './early-edits.js';
import { inputsIn, isElement, type Input } from './elements.js';
import { isNamedFor } from './events.js';
import { changeFrom, heldBadText, objectToText } from './handlers.js';
import type { Converter } from './inputs/converted.js';
import { heldBy, learnDateFormat } from './inputs/traits.js';
import { DATE, hasBadText, TEXT, typeOf } from './inputs/types.js';

/** The tie between a field and the elements that one `ref` is given. */
export interface Binding {
  readonly field: Access;
  readonly place: Place;
  /** What `ref` was given. */
  readonly targets: () => object[];
  /** The native inputs among them, or inside them. */
  readonly inputs: () => Input[];
  readonly attach: (target: object) => void;
  readonly detach: () => void;
  /** Looks for text that the browser cannot parse. Once typing `isOver`, that is an error. */
  readonly checkText: (input: Input, isOver?: boolean) => void;
  /** Brings the inputs in line with the field, where React's props cannot. */
  readonly show: () => void;
}

/** An element may be handed to another place, when a list that is keyed by index moves. */
const owners = new WeakMap<object, Binding>();
const mounted = new WeakMap<Model, Set<Binding>>();

export const ownerOf = (element: object): Binding | undefined => owners.get(element);

/** The bindings of a form that have an element, in the order in which they got it. */
export const bindingsOf = (model: Model): Binding[] => [...(mounted.get(model) ?? [])];

/** Makes errors of the text that the browser cannot parse, at and below some places. */
export function objectToBadText(model: Model, tops: readonly Place[]): void {
  for (const { place, inputs, checkText } of bindingsOf(model)) {
    if (place.lineage.some((above) => tops.includes(above)))
      for (const input of inputs()) checkText(input, true);
  }
}

interface BindingOptions {
  /** A control belongs to a UI kit, which reads and shows values by itself. */
  readonly isControl?: boolean;
  readonly converter?: () => Converter | undefined;
  /** Stands for the component, as long as it is mounted. Registered inputs have only their place. */
  readonly viewer?: object;
}

export function createBinding(
  field: Access,
  place: Place,
  { isControl, converter, viewer }: BindingOptions = {},
): Binding {
  const { model } = field;
  const siblings = cached(mounted, model, () => new Set());
  const targets = new Set<object>();
  /** React does not say which element it detaches, so those that have gone are skipped until all have. */
  let attached = 0;
  const releases: (() => void)[] = [];
  let stopFollowing: (() => void) | undefined;

  const holds = (target: object): boolean =>
    owners.get(target) === binding && (!isElement(target) || target.isConnected);

  function adopt(input: Input): void {
    owners.set(input, binding);
    const type = isControl ? TEXT : typeOf(input);
    if (type !== TEXT) stopFollowing ??= model.subscribe(field.watched(), binding.show);
    if (type.typing === 'parsed') releases.push(model.addCheck({ place, kind: 'parse' }));
    // Inputs that share their props cannot each have a format.
    if (type === DATE && attached === 1 && learnDateFormat(viewer ?? place, input))
      model.refresh(place);

    if (takeEarlyEdit(input)) {
      // Bad text cannot be read, and so cannot be sent again.
      if (hasBadText(input)) binding.checkText(input);
      else replayEdit(input, model);
    }
    if (type === TEXT) return;
    const { current } = heldBy(field);
    if (!wouldUndoEarlyEdit(input, current)) type.show?.(input, current);
  }

  const binding: Binding = {
    field,
    place,
    targets: () => [...targets].filter(holds),
    inputs: () => binding.targets().flatMap(inputsIn).filter(holds),

    attach(target) {
      attached++;
      // A hook says for itself that it shows errors.
      if (!viewer) releases.push(model.addDisplay(place));
      siblings.add(binding);
      targets.add(target);
      owners.set(target, binding);
      for (const input of inputsIn(target)) {
        // A wrapper may hold other inputs, and the field's own may have a `ref` too.
        if (
          input === target ||
          (isNamedFor(input, field) && !owners.get(input)?.inputs().includes(input))
        )
          adopt(input);
      }
    },

    detach() {
      if (attached === 0 || --attached > 0) return;
      siblings.delete(binding);
      targets.clear();
      stopFollowing?.();
      stopFollowing = undefined;
      for (const release of releases.splice(0)) release();
    },

    checkText(input, isOver) {
      if (isControl || input.value !== '') return;
      // React reports no change while the value stays empty, as from nothing to `-`.
      if (hasBadText(input) !== heldBadText.has(input)) changeFrom(field, input, converter?.());
      if (isOver && hasBadText(input)) objectToText(field, input);
    },

    show() {
      if (!stopFollowing) return;
      const { current } = heldBy(field);
      for (const input of binding.inputs()) {
        typeOf(input).show?.(input, current);
        if (model.notes.of(place).text === undefined && heldBadText.delete(input)) input.value = '';
      }
    },
  };
  return binding;
}

import { cached } from '@optics/internal';
import type { Access } from '../engine/fields/access.js';
import type { Model } from '../engine/model.js';
import { subscribe } from '../engine/notes/notifier.js';
import { addCheck, addDisplay, refresh } from '../engine/operations/fields.js';
import type { Place } from '../engine/values/place.js';
import { replayEdit, takeEarlyEdit, wouldUndoEarlyEdit } from './early-edits.js';
import { inputsIn, isElement, type Input } from './elements.js';
import { isNamedFor } from './events.js';
import { changeFrom, heldBadText, rejectBadText } from './handlers.js';
import type { Converter } from './inputs/converted.js';
import { heldBy, learnDateFormat } from './inputs/traits.js';
import { DATE, hasBadText, TEXT, typeOf } from './inputs/types.js';

interface BindingOptions {
  readonly access: Access;
  readonly place: Place;
  /** A control belongs to a UI kit, which reads and shows values by itself. */
  readonly isControl?: boolean;
  readonly converter?: () => Converter | undefined;
  /** Stands for the component, as long as it is mounted. Registered inputs have only their place. */
  readonly viewer?: object;
}

/** The tie between a field and the elements that one `ref` is given. */
export interface Binding extends BindingOptions {
  readonly given: Set<object>;
  /** React does not say which element it detaches, so those that have gone are skipped until all have. */
  attached: number;
  readonly releases: (() => void)[];
  /** It is set while the inputs need more of the field than React's props can show. */
  stopFollowing?: (() => void) | undefined;
}

export const createBinding = (options: BindingOptions): Binding => ({
  given: new Set(),
  attached: 0,
  releases: [],
  ...options,
});

/** An element may be handed to another place, when a list that is keyed by index moves. */
const owners = new WeakMap<object, Binding>();
const mounted = new WeakMap<Model, Set<Binding>>();

export const ownerOf = (element: object): Binding | undefined => owners.get(element);

/** The bindings of a form that have an element, in the order in which they got it. */
export const bindingsOf = (model: Model): Set<Binding> => cached(mounted, model, () => new Set());

const heldOf = <Target extends object>(binding: Binding, targets: Target[]): Target[] =>
  targets.filter(
    (target) => ownerOf(target) === binding && (!isElement(target) || target.isConnected),
  );

/** The elements and handles that `ref` was given, and that the binding still holds. */
export const targetsOf = (binding: Binding): object[] => heldOf(binding, [...binding.given]);

/** The native inputs among a binding's targets, or inside them. */
export const inputsOf = (binding: Binding | undefined): Input[] =>
  binding ? heldOf(binding, targetsOf(binding).flatMap(inputsIn)) : [];

function adopt(binding: Binding, input: Input): void {
  const { access, place } = binding;
  owners.set(input, binding);
  const type = binding.isControl ? TEXT : typeOf(input);
  if (type !== TEXT) binding.stopFollowing ??= subscribe(access.watched(), () => show(binding));
  if (type.isParsed) binding.releases.push(addCheck(access.model, { place, kind: 'convert' }));
  // Inputs that share their props cannot each have a format.
  if (type === DATE && binding.attached === 1 && learnDateFormat(binding.viewer ?? place, input))
    refresh(place);

  if (takeEarlyEdit(input)) {
    // Bad text cannot be read, and so cannot be sent again.
    if (hasBadText(input)) checkText(input);
    else replayEdit(input, access.model);
  }
  if (type === TEXT) return;
  const { current } = heldBy(access);
  if (!wouldUndoEarlyEdit(input, current)) type.show?.(input, current);
}

export function attach(binding: Binding, target: object): void {
  binding.attached++;
  // A hook says for itself that it shows errors.
  if (!binding.viewer) binding.releases.push(addDisplay(binding.place));
  bindingsOf(binding.access.model).add(binding);
  binding.given.add(target);
  owners.set(target, binding);
  for (const input of inputsIn(target)) {
    // A wrapper may hold other inputs, and the field's own may have a `ref` too.
    if (
      input === target ||
      (isNamedFor(input, binding.access) && !inputsOf(ownerOf(input)).includes(input))
    )
      adopt(binding, input);
  }
}

export function detach(binding: Binding): void {
  if (binding.attached === 0) return;
  binding.attached--;
  if (binding.attached > 0) return;
  bindingsOf(binding.access.model).delete(binding);
  binding.given.clear();
  binding.stopFollowing?.();
  binding.stopFollowing = undefined;
  for (const release of binding.releases.splice(0)) release();
}

/** Brings the inputs in line with the field, where React's props cannot. */
export function show(binding: Binding): void {
  if (!binding.stopFollowing) return;
  const { current } = heldBy(binding.access);
  for (const input of inputsOf(binding)) {
    typeOf(input).show?.(input, current);
    if (binding.place.notes.text === undefined && heldBadText.delete(input)) input.value = '';
  }
}

/** Looks for text that the browser cannot parse. Once typing `isOver`, that is an error. */
export function checkText(input: Input, isOver?: boolean): void {
  const binding = ownerOf(input);
  if (!binding || binding.isControl || input.value !== '') return;
  // React reports no change while the value stays empty, as from nothing to `-`.
  if (hasBadText(input) !== heldBadText.has(input))
    changeFrom(binding.access, input, binding.converter?.());
  if (isOver && hasBadText(input)) rejectBadText(binding.access, input);
}

/** Makes errors of the text that the browser cannot parse, at and below some places. */
export function rejectBadTextUnder(model: Model, tops: readonly Place[]): void {
  for (const binding of bindingsOf(model)) {
    if (binding.place.lineage.some((above) => tops.includes(above)))
      for (const input of inputsOf(binding)) checkText(input, true);
  }
}

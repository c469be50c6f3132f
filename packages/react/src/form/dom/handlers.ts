// What events do to a field. All three ways into a form share these.
import type { FallibleIso } from '@optics/core';
import { isEvent } from '../engine/commands.js';
import type { FieldNode } from '../engine/field.js';
import { remember } from '../engine/history.js';
import type { Model } from '../engine/model.js';
import { submit } from '../engine/submit.js';
import { isValidating } from '../engine/tasks.js';
import { blur } from '../engine/validation.js';
import { bindingOf, focusFirst } from './binding.js';
import { isTyped, readInput } from './read-input.js';

/** Writes what an input now shows. */
export function changeFrom(field: FieldNode, input: EventTarget | null): void {
  const place = field.place();
  const value = readInput(
    input,
    field.read(field.model.values),
    bindingOf(field.model, place).sample,
  );
  field.write(value, { typedInto: isTyped(input) ? place : undefined });
}

/** Takes an event, or else the value itself; with a converter, the text itself. */
export function change(
  field: FieldNode,
  given: unknown,
  convert?: FallibleIso<string, unknown>,
): void {
  const target = isEvent(given) ? given.target : undefined;
  if (!convert) {
    if (target) changeFrom(field, target);
    else field.write(given);
    return;
  }
  const { model } = field;
  const place = field.place();
  const text = target ? (target as HTMLInputElement).value : (given as string);
  const parsed = convert.tryGet(text);
  model.batch(() => {
    if (parsed.ok) field.write(parsed.value, { typedInto: place });
    else remember(model, { values: model.values, rows: new Map() }, place);
    // A converter's error may be anything, even falsy.
    model.note(place, { text, parse: parsed.ok ? undefined : parsed.error || 'Invalid value' });
  });
}

export function leave(field: FieldNode): void {
  const { model } = field;
  const place = field.place();
  blur(model, place);
  const { mode, shouldFocusError } = model.settings();
  // Not after a slow answer, which would pull the user out of another input.
  if (mode === 'onBlur' && shouldFocusError && place.error && !isValidating(model, place))
    focusFirst([place]);
}

export const submitter =
  (model: Model, isSync: () => boolean) =>
  (handler: (output: unknown) => unknown) =>
  (event?: Partial<Event>): boolean | Promise<boolean> => {
    event?.preventDefault?.();
    const onInvalid = (): void => {
      const focus = (): boolean => focusFirst(model.root.subtree.filter((place) => place.error));
      // Inputs that are disabled while submitting can take focus only after the next render.
      if (model.settings().shouldFocusError && !focus()) setTimeout(focus);
    };
    const run = (): ReturnType<typeof submit> => submit(model, handler, onInvalid);
    return isSync() ? run().accepted : new Promise((resolve) => resolve(run().finished));
  };

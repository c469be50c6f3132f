// What an input's events do to a field. All three ways into a form share these.
import type { Access } from '../engine/fields/access.js';
import { UNEXPLAINED } from '../engine/notes/notes.js';
import type { Input } from './elements.js';
import { changedInput, isEvent } from './events.js';
import type { Converter } from './inputs/converted.js';
import { isInvalidDate } from './inputs/dates.js';
import { heldBy } from './inputs/traits.js';
import { hasBadText, typeOf } from './inputs/types.js';

/** The inputs whose text the browser could not parse when it was last read. */
export const heldBadText = new WeakSet<Input>();

/** Makes such text an error, in the browser's own words. */
export function objectToText(field: Access, input: Input): void {
  const { model } = field;
  const place = field.place();
  if (!model.notes.of(place).parse)
    model.keepText(place, '', input.validationMessage || UNEXPLAINED);
}

function changeText(field: Access, text: string, convert: Converter): void {
  const place = field.place();
  const parsed = convert.tryGet(text);
  if (parsed.ok) field.write(parsed.value, { group: place, input: place });
  // A converter's error may be anything, even falsy.
  field.model.keepText(place, text, parsed.ok ? undefined : parsed.error || UNEXPLAINED);
}

function changeNative(field: Access, input: Input): void {
  const place = field.place();
  const { read, typing } = typeOf(input);
  const value = read(input, heldBy(field));
  if (typing === 'parsed' && isInvalidDate(value)) {
    field.model.keepText(place, input.value, UNEXPLAINED);
    return;
  }
  field.write(value, { group: typing && place, input: place });
  if (value instanceof Date && typing === 'parsed') field.model.keepText(place, input.value);
}

/** Writes what an input now shows. */
export function changeFrom(field: Access, input: Input, convert?: Converter): void {
  const { model } = field;
  const place = field.place();
  const wasObjectedTo = heldBadText.delete(input) && model.notes.of(place).parse;
  model.batch(() => {
    if (convert) changeText(field, input.value, convert);
    else changeNative(field, input);
    if (!hasBadText(input)) return;

    heldBadText.add(input);
    // `-` and half a date are on the way to good text, so the error waits as validation does.
    if (wasObjectedTo || model.validatesOnChange(place)) objectToText(field, input);
    else if (!model.notes.of(place).parse) model.keepText(place, '');
  });
}

/** Takes an event, or else the value itself; with a converter, also the text itself. */
export function change(field: Access, given: unknown, convert?: Converter): void {
  const input = changedInput(given, field);
  if (input) changeFrom(field, input, convert);
  else if (convert && typeof given === 'string')
    field.model.batch(() => changeText(field, given, convert));
  else if (!isEvent(given)) field.write(given, { input: field.place() });
}

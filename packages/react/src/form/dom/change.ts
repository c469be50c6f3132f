// What an input's events do to a field. All three ways into a form share these.
import type { Access } from '../engine/fields/access.js';
import { batch } from '../engine/notes/notifier.js';
import { UNEXPLAINED } from '../engine/notes.js';
import { keepText } from '../engine/operations/write.js';
import { policyOf } from '../engine/validation/policy.js';
import { isDue } from '../engine/validation/validation.js';
import type { Input } from './elements.js';
import { changedInput, isEvent } from './events.js';
import type { Converter } from './inputs/converted.js';
import { isInvalidDate } from './inputs/dates.js';
import { heldBy } from './inputs/traits.js';
import { hasBadText, typeOf } from './inputs/types.js';

/** The inputs whose text the browser could not parse when it was last read. */
export const heldBadText = new WeakSet<Input>();

/** Makes an error of text that the browser cannot parse, in the browser's own words. */
export function rejectBadText(field: Access, input: Input): void {
  const place = field.place();
  if (!place.notes.parse) keepText(field.model, place, '', input.validationMessage || UNEXPLAINED);
}

function changeText(field: Access, text: string, convert: Converter): void {
  const place = field.place();
  const parsed = convert.tryGet(text);
  if (parsed.ok) field.write(parsed.value, { group: place, source: place });
  // A converter's error may be anything, even falsy.
  keepText(field.model, place, text, parsed.ok ? undefined : parsed.error || UNEXPLAINED);
}

function changeNative(field: Access, input: Input): void {
  const place = field.place();
  const { read, isTyped, isParsed } = typeOf(input);
  const value = read(input, heldBy(field));
  if (isParsed && isInvalidDate(value)) {
    keepText(field.model, place, input.value, UNEXPLAINED);
    return;
  }
  field.write(value, { group: isTyped && place, source: place });
  if (value instanceof Date && isParsed) keepText(field.model, place, input.value);
}

/** Writes what an input now shows. */
export function changeFrom(field: Access, input: Input, convert?: Converter): void {
  const place = field.place();
  const wasRejected = heldBadText.delete(input) && place.notes.parse;
  batch(() => {
    if (convert) changeText(field, input.value, convert);
    else changeNative(field, input);
    if (!hasBadText(input)) return;

    heldBadText.add(input);
    // `-` and half a date are on the way to good text, so the error waits as validation does.
    if (wasRejected || isDue(place, policyOf(field.model).onEdit)) rejectBadText(field, input);
    else if (!place.notes.parse) keepText(field.model, place, '');
  });
}

/** Takes an event, or else the value itself; with a converter, also the text itself. */
export function change(field: Access, given: unknown, convert?: Converter): void {
  const input = changedInput(given, field);
  if (input) changeFrom(field, input, convert);
  else if (convert && typeof given === 'string') batch(() => changeText(field, given, convert));
  else if (!isEvent(given)) field.write(given, { source: field.place() });
}

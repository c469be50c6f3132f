// The `submit` event that is being dispatched. A form's action is called during it, but not given it.
import { isObject } from '@optics/internal';
import { isEvent } from './events.js';

let lastSubmit: SubmitEvent | undefined;

export function noteSubmitEvent(event: SubmitEvent): void {
  lastSubmit = event;
}

export const currentSubmitEvent = (): SubmitEvent | undefined =>
  lastSubmit?.eventPhase ? lastSubmit : undefined;

/** The browser's event, from the argument of a submit handler. */
export function submitEventIn(given: unknown): SubmitEvent | undefined {
  const event = isObject(given) && isEvent(given.nativeEvent) ? given.nativeEvent : given;
  return isEvent(event) && event.type === 'submit' ? (event as SubmitEvent) : undefined;
}

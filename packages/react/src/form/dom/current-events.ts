// The events that are being dispatched, for code that runs during one without being given it.

const lastByType = new Map<string, Event>();

/** Call it from a capturing listener, before React's handlers run. */
export function noteEvent(event: Event): void {
  lastByType.set(event.type, event);
}

export function currentEvent<Type extends 'input' | 'reset' | 'submit'>(
  type: Type,
): HTMLElementEventMap[Type] | undefined {
  const event = lastByType.get(type);
  return event?.eventPhase ? (event as HTMLElementEventMap[Type]) : undefined;
}

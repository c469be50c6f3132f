// A `persist` that has stopped may still be saving. The next one, as after a remount, must not read
// before that is done, or it would restore the older text.

const underway = new WeakMap<object, Map<string, Promise<void>>>();

/**
 * Notes a save that the next `persist` of the key must wait for. The `owners` are the storage and the
 * place, since either may be made anew for the next call.
 */
export function announceLastSave(owners: readonly object[], key: string, end: Promise<void>): void {
  for (const owner of owners) {
    const byKey = underway.get(owner) ?? new Map<string, Promise<void>>();
    underway.set(owner, byKey.set(key, end));
    void end.then(() => {
      if (byKey.get(key) === end) byKey.delete(key);
    });
  }
}

export const lastSaves = (owners: readonly object[], key: string): Promise<void>[] =>
  owners.flatMap((owner) => underway.get(owner)?.get(key) ?? []);

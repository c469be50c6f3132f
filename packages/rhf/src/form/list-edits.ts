// React Hook Form's `fields` change only when their rows get new keys. Ours also hear of edits.
import { cached } from '@optics/internal';
import type { Control } from 'react-hook-form';

type Listener = () => void;

const listeners = new WeakMap<Control, Map<string, Set<Listener>>>();

export function listenForEdits(control: Control, list: string, listener: Listener): () => void {
  const byList = cached(listeners, control, () => new Map<string, Set<Listener>>());
  const ofList = cached(byList, list, () => new Set<Listener>());
  ofList.add(listener);
  return () => {
    ofList.delete(listener);
    if (ofList.size === 0) byList.delete(list);
  };
}

export const listeningLists = (control: Control): Iterable<string> =>
  listeners.get(control)?.keys() ?? [];

export const hearsOfEdits = (control: Control, list: string): boolean =>
  listeners.get(control)?.has(list) ?? false;

export function reportEdit(control: Control, list: string): void {
  for (const listener of listeners.get(control)?.get(list) ?? []) listener();
}

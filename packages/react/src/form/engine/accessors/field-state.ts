// What follows from a field, whichever way it reaches its value.
import { sameData } from '@optics/core/keys';
import { touched, withErrorToShow } from '../meta/indexes.js';
import { messageOf } from '../tree/meta.js';
import type { FormNode } from '../tree/node.js';
import { printName } from '../tree/paths.js';
import type { Accessor } from './accessor.js';

/** The path text that names its input. */
export const nameOf = (field: Accessor): string => field.external?.name ?? printName(field.path());

/** Its node, and for a reshaped field those of its parts too. */
export const nodesOf = (field: Accessor): FormNode[] => [
  field.node(),
  ...(field.parts?.flatMap(nodesOf) ?? []),
];

export const isTouched = (field: Accessor): boolean =>
  touched.hasAny(field.node()) || Boolean(field.parts?.some(isTouched));

export function isDirty(field: Accessor): boolean {
  const [value, initial] = [field.read(), field.readDefault()];
  if (!Array.isArray(value) || !Array.isArray(initial)) return !sameData(value, initial);
  const node = field.node();
  if (node.lastComparison?.value !== value || node.lastComparison.initial !== initial)
    node.lastComparison = { value, initial, differs: !sameData(value, initial) };
  return node.lastComparison.differs;
}

/** The nodes whose errors it shows. A reshaped field stands in for its parts that are not mounted. */
function displayedNodesOf(field: Accessor): FormNode[] {
  const unmounted = field.parts?.filter((part) => !part.node().displays);
  return [field.node(), ...(unmounted?.flatMap(displayedNodesOf) ?? [])];
}

/** The nodes with an error that it shows. */
export const erringNodesOf = (field: Accessor): FormNode[] =>
  displayedNodesOf(field).flatMap((node) => withErrorToShow.all(node));

/** Changes whenever its messages may have, and costs the same however many there are. */
export function errorVersionOf(field: Accessor): number {
  if (!field.form.hasErrors) return 0;
  const hasAny = displayedNodesOf(field).some((node) => withErrorToShow.hasAny(node));
  return hasAny ? field.watchedNode().errorVersion : 0;
}

export function messagesOf(field: Accessor): string[] {
  if (!field.form.hasErrors) return [];
  const errors = erringNodesOf(field).flatMap((node) => node.errors);
  return [...new Set(errors.map(messageOf))];
}

// Matchers see every action of an application, so they never throw.
import { isRecord, own, sameInOrder } from '@optics/internal';
import { IDLE, phaseOf, type Phase } from '../requests/request-state.js';
import { MARKER } from './format.js';
import type { Fields } from './read-action.js';
import { placeIdOfAction } from './same-place.js';

const operationIn = (action: unknown): unknown => own(own(action, MARKER), 'operation');

const isAt = (placeId: string, action: unknown): boolean =>
  isRecord(action) && placeIdOfAction(action) === placeId;

/** Whether an action writes at that very place, alone or in a group. */
export function writesAt(placeId: string, action: unknown): boolean {
  const operation = operationIn(action);
  if (operation !== 'group') return operation !== undefined && isAt(placeId, action);
  const writes = own(action, 'writes');
  return Array.isArray(writes) && writes.some((write) => isAt(placeId, write));
}

/** Whether an action is the `resetRequest` or the `remove` of that place. */
export const resetsAt = (placeId: string, action: Fields): boolean =>
  (action.remove === true || sameInOrder(action.value, IDLE, 1)) && writesAt(placeId, action);

/** Whether an action puts the request at that place into a phase. */
export const setsPhaseAt = (placeId: string, phase: Phase, action: unknown): boolean =>
  operationIn(action) === 'set' && phaseOf(own(action, 'value')) === phase && isAt(placeId, action);

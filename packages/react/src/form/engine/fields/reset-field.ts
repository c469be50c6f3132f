import { pairRows, rowKeyAt } from '@optics/core/keys';
import type { Model } from '../model.js';
import { forgetNotes } from '../operations/reset.js';
import { transact } from '../operations/write.js';
import { readKey } from '../values/paths.js';
import type { Place } from '../values/place.js';
import type { Access } from './access.js';

/**
 * The default of a place, in which a row has its own: that of the row in its position would give it
 * another's id. A row that was added has none, and stays as it is.
 */
function ownDefaultAt(model: Model, place: Place): unknown {
  if (!place.parent) return model.defaults;
  const initial = ownDefaultAt(model, place.parent);
  const rows = place.parent.fullValue;
  if (!Array.isArray(rows)) return readKey(initial, place.ownKey);
  const key = rowKeyAt(model.settings().rowKey, place.parent.trail);
  const origins = pairRows(Array.isArray(initial) ? initial : [], rows, { key });
  const origin = origins[place.ownKey as number];
  return origin === undefined ? place.fullValue : readKey(initial, origin);
}

export function resetField(field: Access): void {
  const { model } = field;
  const restore = (): void => {
    field.write(ownDefaultAt(model, field.place()));
    forgetNotes(model, field.place());
  };
  transact(model, restore, 'reset');
}

import { rowKeyAt } from '@optics/core/keys';
import { fail } from '@optics/internal';
import { useEffect, useState } from 'react';
import { useLatest } from '../../use-latest.js';
import { lookForEarlyEdits } from '../dom/early-edits.js';
import { showServerErrors } from '../dom/focus.js';
import { openForm } from '../dom/page.js';
import { stored } from '../engine/fields/access.js';
import { createField, type FieldNode } from '../engine/fields/field.js';
import { createModel, type Model } from '../engine/model.js';
import { takeServerErrors } from '../engine/operations/errors.js';
import { adoptTwin } from '../engine/operations/fields.js';
import type { Settings } from '../engine/settings.js';
import { useWhileServed } from './use-served.js';

const MODES = ['onSubmit', 'onChange', 'onBlur'];

/** The field of a whole form, which lives as long as the component. */
export function useRoot(defaults: unknown, settings: Settings): FieldNode {
  if (!MODES.includes(settings.mode ?? 'onSubmit')) fail('mode', MODES.join(', '), settings.mode);
  // This refuses a bad `rowKey` now, and not in the middle of a write.
  rowKeyAt(settings.rowKey, []);
  const latest = useLatest(settings);
  const begin = (): Model => {
    const model = createModel(defaults ?? {}, latest);
    takeServerErrors(model);
    return model;
  };
  const [model] = useState(begin);
  const [root] = useState(() => createField(stored(model, model.root)));
  useWhileServed(lookForEarlyEdits);
  useEffect(() => {
    adoptTwin(model, begin());
    return openForm(model);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the twin has the first defaults
  }, [model]);
  useEffect(() => void showServerErrors(model), [model, settings.errors]);
  return root;
}

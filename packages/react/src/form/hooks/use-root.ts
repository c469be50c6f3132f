import { fail } from '@optics/internal';
import { useEffect, useState, useSyncExternalStore } from 'react';
import { useLatest } from '../../use-latest.js';
import { lookForEarlyEdits } from '../dom/early-edits.js';
import { openForm } from '../dom/page.js';
import { createModel } from '../engine/create-model.js';
import { stored } from '../engine/fields/access.js';
import { createField, type FieldNode } from '../engine/fields/field.js';
import type { Settings } from '../engine/settings.js';

const MODES = ['onSubmit', 'onChange', 'onBlur'];

const nothing = (): void => undefined;
const neverChanges = (): (() => void) => nothing;

/** The field of a whole form, which lives as long as the component. */
export function useRoot(defaults: unknown, settings: Settings): FieldNode {
  if (!MODES.includes(settings.mode ?? 'onSubmit')) fail('mode', MODES.join(', '), settings.mode);
  const latest = useLatest(settings);
  const [root] = useState(() => {
    const model = createModel(defaults ?? {}, latest);
    return createField(stored(model, model.root));
  });
  // In a browser, React asks for the server's snapshot only as it hydrates.
  useSyncExternalStore(neverChanges, nothing, lookForEarlyEdits);
  useEffect(() => openForm(root.access.model), [root]);
  return root;
}

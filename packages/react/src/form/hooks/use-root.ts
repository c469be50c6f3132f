import { fail } from '@optics/internal';
import { useState } from 'react';
import { useLatest } from '../../use-latest.js';
import { direct } from '../engine/access.js';
import { createField, type FieldNode } from '../engine/field.js';
import { Model, type Settings } from '../engine/model.js';

const MODES = ['onSubmit', 'onChange', 'onBlur'];

/** The field of a whole form, which lives as long as the component. */
export function useRoot(defaults: unknown, settings: Settings): FieldNode {
  if (!MODES.includes(settings.mode ?? 'onSubmit')) fail('mode', MODES.join(', '), settings.mode);
  const latest = useLatest(settings);
  const [root] = useState(() => {
    const model = new Model(defaults ?? {}, latest);
    return createField(direct(model, () => model.root));
  });
  return root;
}

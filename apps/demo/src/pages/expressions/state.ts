import type { OpticError } from '@optics/core';
import { lay, persist, undoable } from '@optics/core/store';
import { clearWhenSaved } from '../../ui/storage-trouble.js';
import { Edit } from './edits.js';
import { asJson } from './saving.js';

export const edits = lay<Edit[]>([Edit.gain({ amount: 1 })]);
export const trouble = lay<OpticError | null>(null);

const { flush } = persist(edits, {
  key: 'optics-demo-expression',
  convert: asJson,
  onError: trouble.set,
});
clearWhenSaved(edits, trouble, flush);
export const history = undoable(edits, { coalesce: 500 });

import { batch } from '@optics/core/store';
import type { Accessor } from '../engine/accessors/accessor.js';
import { nodesOf } from '../engine/accessors/field-state.js';
import type { FormModel } from '../engine/form-model.js';
import type { FormNode } from '../engine/tree/node.js';
import { validateNow } from '../engine/validation/validate.js';
import { pageOf } from './page.js';

/** Makes errors of the text that the browser cannot parse, at and below some nodes. */
export function rejectBadTextUnder(form: FormModel, tops: readonly FormNode[]): void {
  for (const binding of pageOf(form).bindings) {
    if (binding.node.lineage.some((above) => tops.includes(above)))
      for (const input of binding.inputs) binding.checkText(input, true);
  }
}

/** Validates some fields at once, with what their inputs show. */
export function validateFields(
  form: FormModel,
  fields: readonly Accessor[],
  otherValues?: unknown,
): void {
  const nodes = fields.flatMap(nodesOf);
  batch(() => {
    rejectBadTextUnder(form, nodes);
    validateNow(form, nodes, undefined, otherValues);
  });
}

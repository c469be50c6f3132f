import { batch } from '@optics/core/store';
import type { FormModel } from '../form-model.js';
import { setMeta } from '../meta/set-meta.js';
import type { FormNode } from '../tree/node.js';
import { policyOf } from '../validation/policy.js';
import { validateNow } from '../validation/validate.js';
import { dropText } from './write.js';

export const setTouched = (node: FormNode, isTouched: boolean | undefined): void =>
  setMeta(node, { isTouched });

/** For a field that the user has left. */
export function noteBlur(form: FormModel, node: FormNode): void {
  batch(() => {
    form.history.endGroup();
    setTouched(node, true);
    // Text that parsed gives way to the value's own spelling.
    if (!node.meta.parseError && !node.meta.pendingParseError) dropText(node);
    const reaction = policyOf(form.settings()).onBlur;
    if (reaction.validates) validateNow(form, [node], reaction);
  });
}

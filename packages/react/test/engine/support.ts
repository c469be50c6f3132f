// A form with no React and no DOM.
import { createCommands, submitAsync } from '../../src/form/commands.js';
import { isDirty } from '../../src/form/engine/accessors/field-state.js';
import { PathAccessor } from '../../src/form/engine/accessors/path-accessor.js';
import { FormModel } from '../../src/form/engine/form-model.js';
import { addDisplay, addRule } from '../../src/form/engine/operations/mounting.js';
import { FormField } from '../../src/form/field.js';

export function createForm(defaults, settings = {}) {
  const model = new FormModel(defaults, () => settings);
  const root = new FormField(new PathAccessor(model));
  return { ...createCommands(root, submitAsync), model, field: root.focus, values: root.get };
}

/** The fields of a list's rows, which follow them as those of `useFieldList` do. */
export function rowsOf(list) {
  const { form } = list.accessor;
  const rows = list.accessor.node().makeRows().toArray();
  return rows.map((row) => new FormField(new PathAccessor(form, row)));
}

export const dirty = (field) => isDirty(field.accessor);

export const errorsAt = (field) => field.accessor.node().errors.map(({ message }) => message);

/** Does what the effects of `useField` do. It gives the function that unmounts the field. */
export function mount(field, validate?) {
  const { form } = field.accessor;
  const node = field.accessor.node();
  const rule = validate && { kind: 'validate', run: (context) => validate(field.get(), context) };
  const removals = [addDisplay(form, node), rule && addRule(form, node, rule)];
  return () => removals.forEach((remove) => remove?.());
}

/** Lets every promise that is ready go on. */
export const settled = () => new Promise((resolve) => setImmediate(resolve));

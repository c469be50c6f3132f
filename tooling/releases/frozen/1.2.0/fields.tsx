// A hand-written value of each record type that fields have added, and their functions as callbacks.
import { optic } from '@optics/core';
import { pathRulesOf, type PathRules } from '@optics/core/keys';
import { afterBatch, currentBatch, isSamePlace, lay } from '@optics/core/store';
import {
  useErrorList,
  useField,
  useFormStore,
  type Field,
  type FieldSettings,
  type FieldState,
  type InputProps,
  type ListedError,
  type Submitter,
} from '@optics/react';
import type { ReactNode } from 'react';

export const rules: PathRules = {
  tests: [{ depth: 0, passes: () => true }],
  skipsAbsent: false,
  skipsNullish: false,
  removesUndefined: true,
  signature: '',
};
[optic<string[]>().at(0)].map(pathRulesOf);
[() => undefined].forEach(afterBatch);
['tick'].map(currentBatch);
isSamePlace(lay(1), lay('one'));

export const submitter: Submitter = { name: 'intent', value: 'publish' };

const options: FieldSettings<string> = { disabled: true, whenEmpty: () => 'none' };
const settings: FieldSettings<string>[] = [{}, { ...options, deps: [lay(1)] }];

const withDisabled = (state: FieldState<string>): FieldState<string> => {
  const props: InputProps = { ...state.props, disabled: true };
  return { ...state, props, control: { ...state.control, disabled: true } };
};

function passAsCallbacks(field: Field<string>): void {
  ['click'].forEach(field.get);
  ['Tern'].forEach(field.set);
  [(name: string) => name.trim()].forEach(field.update);
  ['click'].forEach(field.remove);
  ['click'].forEach(field.reset);
  ['click'].forEach(field.setFocus);
  ['Taken'].forEach(field.setError);
  void ['click'].map(field.validate);
  [() => 1].map(field.batch);
  (['length'] as const).map(field.using);
}

export function Boat(): ReactNode {
  const form = useFormStore({ defaultValues: { name: '' } });
  const { props } = withDisabled(useField(form.field('name'), settings[1]));
  useField(lay(''), {});
  const [first] = [form].flatMap(useErrorList);
  const listed: ListedError | undefined = first && { field: first.field, path: '', message: '' };
  return (
    <input
      {...props}
      title={listed?.message}
      onClick={form.getSubmitter}
      onFocus={() => passAsCallbacks(form.field('name'))}
    />
  );
}

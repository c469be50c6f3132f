import { useMemo, type DependencyList } from 'react';
import type { FormAccess } from '../form/form-access.js';
import { stateOf, type LensClass } from '../engine/state.js';
import { LensesStorage } from '../engine/storage.js';

interface Props extends Partial<Record<keyof FormAccess, unknown>> {
  readonly control: unknown;
}

export function useRootLens(Class: LensClass, props: Props, deps: DependencyList): never {
  const { control, getValues, setValue, clearErrors, trigger, setFocus } = props;
  const methods = { control, getValues, setValue, clearErrors, trigger, setFocus };
  const form = getValues && setValue ? (methods as FormAccess) : undefined;
  // eslint-disable-next-line react-hooks/use-memo, react-hooks/exhaustive-deps -- the caller's list, as with useMemo
  return useMemo(() => create(Class, control, form), [Class, control, ...deps]) as never;
}

function create(Class: LensClass, control: unknown, form: FormAccess | undefined): unknown {
  const cache = new LensesStorage();
  const lens = new Class(control as never, '', cache as never);
  cache.set(lens, '');
  stateOf(lens).family.form = form;
  return lens;
}

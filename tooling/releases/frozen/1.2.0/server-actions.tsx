// A hand-written value of each record type that server actions have added, and their functions as callbacks.
import {
  useForm,
  useFormStore,
  useServerAction,
  type FormSettings,
  type Refusal,
  type ServerAction,
  type ServerActionOptions,
} from '@optics/react';
import { readForm } from '@optics/react/server';
import type { ReactNode } from 'react';

const blank = { boat: '' };
const nothing = (): void => undefined;
const book = (_previous: unknown, input: unknown) => readForm(input, { defaultValues: blank });

export const leastOptions: ServerActionOptions = {};
const options: ServerActionOptions = { failure: 'Try again', onError: nothing };
const refusal: Refusal<typeof blank> = { values: blank, errors: { boat: 'Taken' } };
export const settings: FormSettings<typeof blank> = { defaultValues: blank, refusal };

export const mocked: ServerAction<number> = {
  answer: null,
  refusal: undefined,
  formProps: () => ({ action: nothing, onSubmit: () => Promise.resolve(true) }),
};

export function Booking(): ReactNode {
  const { answer, refusal, formProps } = useServerAction(book, options);
  const store = useFormStore({ defaultValues: blank, refusal });
  const form = useForm({ defaultValues: blank, refusal });
  return [formProps(store), ...[form].map(formProps)].map((props, index) => (
    <form key={index} {...props}>
      {answer?.ok && answer.value.boat}
    </form>
  ));
}

'use client';

// The least that a form needs to use a server action. This one ends in a redirect.
import { useDraft, useForm, useServerAction } from '@optics/react';
import type { ReactNode } from 'react';
import { join } from './join';
import { blank, schema } from './reader';

export default function Letter(): ReactNode {
  const { refusal, formProps } = useServerAction(join);
  const form = useForm({ schema, defaultValues: blank, refusal });
  useDraft(form, { key: 'letter' });
  return (
    <form {...formProps(form)}>
      <h1>The shop’s letter</h1>
      <label>
        Email <input {...form.register('email')} />
      </label>{' '}
      <button>Join</button> <form.Error for="email" />
      <p role="alert">{form.formState.errors.root?.message}</p>
    </form>
  );
}

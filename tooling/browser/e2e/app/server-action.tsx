// The manual's form with `useServerAction`, and buttons that have actions of their own.
import { useForm, useServerAction } from '@optics/react';
import { save } from './probe.js';

async function publish(_previous, value) {
  save({ published: value });
  return { ok: true, value };
}

const keepDraft = (data) => save({ draft: Object.fromEntries(data) });
const resolver = ({ title }) => (title ? {} : { title: 'Required' });

export function Article() {
  const { refusal, formProps } = useServerAction(publish);
  const form = useForm({ defaultValues: { title: '' }, resolver, refusal });
  return (
    <form {...formProps(form)}>
      <input aria-label="title" {...form.register('title')} />
      <form.Error for="title" />
      <button>Publish</button>
      <button formAction={keepDraft}>Keep draft</button>
      <button formAction={keepDraft} formNoValidate>
        Keep as it is
      </button>
    </form>
  );
}

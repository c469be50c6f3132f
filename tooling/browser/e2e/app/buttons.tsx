// A form with a server action, as in the manual, and buttons that have actions of their own.
import { useForm } from '@optics/react';
import { probe, save, useProbe } from './probe.js';

const problemsOf = ({ title }) => (title ? [] : [{ path: ['title'], message: 'Required' }]);

const WAITS = {
  none: (result) => result,
  microtask: async (result) => result,
  long: (result) => new Promise((resolve) => (probe.answer = () => resolve(result))),
};

const schemaThatWaits = (wait) => ({
  '~standard': {
    version: 1,
    vendor: 'test',
    validate(value) {
      const issues = problemsOf(value);
      return WAITS[wait](issues.length > 0 ? { issues } : { value });
    },
  },
});

export function Article({ wait = 'none', asAction }) {
  const form = useForm({ defaultValues: { title: '' }, schema: schemaThatWaits(wait) });
  useProbe(form);
  const publish = form.handleSubmit((values) =>
    save({ published: values, by: form.getSubmitter() }),
  );
  const keepDraft = (data) => save({ draft: Object.fromEntries(data) });
  const posted = () => save('posted');
  return (
    <form {...(asAction ? { action: publish } : { action: posted, onSubmit: publish })}>
      <fieldset disabled={form.formState.isSubmitting}>
        <input aria-label="title" {...form.register('title')} />
        <form.Error for="title" />
        <button name="when" value="now">
          Publish
        </button>
        <button formAction={keepDraft}>Keep draft</button>
        <button formAction={keepDraft} formNoValidate>
          Keep as it is
        </button>
        <button formAction="http://127.0.0.1/preview">Preview</button>
      </fieldset>
      <output>{String(form.formState.isSubmitSuccessful)}</output>
    </form>
  );
}

/** Its buttons make way for a spinner, so the one that was pressed has gone when validation ends. */
export function Spinning() {
  const form = useForm({ defaultValues: { title: 'Tides' }, schema: schemaThatWaits('long') });
  useProbe(form);
  return (
    <form onSubmit={form.handleSubmit(() => save('published'))}>
      <input aria-label="title" {...form.register('title')} />
      {form.formState.isSubmitting ? (
        <progress />
      ) : (
        <p>
          <button formAction={() => save('discarded')}>Discard</button>
          <button formAction={(data) => save({ draft: Object.fromEntries(data) })}>
            Keep draft
          </button>
          {['first', 'second'].map((row) => (
            <button key={row} formAction={() => save(row)}>
              Copy
            </button>
          ))}
        </p>
      )}
    </form>
  );
}

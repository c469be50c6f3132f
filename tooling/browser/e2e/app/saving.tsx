// A survey editor as the manual has it: TanStack Query polls a server, and `useSave` writes to it.
import { diff } from '@optics/core/patch';
import {
  useConflicts,
  useDraft,
  useField,
  useFieldList,
  useFormStore,
  useSave,
} from '@optics/react';
import { QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query';
import { useState } from 'react';

const PROTOCOLS = {
  put: ({ values }) => fetch('/survey', { method: 'PUT', body: JSON.stringify(values) }),
  patch: ({ defaults, values }) =>
    fetch('/survey', {
      method: 'PATCH',
      headers: { 'if-match': `"${defaults.revision}"` },
      body: JSON.stringify(diff(defaults, values)),
    }),
};

function Text({ field, label }) {
  return <input aria-label={label} {...useField(field).props} />;
}

function Editor({ survey, protocol, auto = 30 }) {
  const { data } = useQuery({
    queryKey: ['survey'],
    queryFn: async () => (await fetch('/survey')).json(),
    refetchInterval: 60,
    refetchIntervalInBackground: true,
  });
  const form = useFormStore({ defaultValues: survey });
  const { save, status } = useSave(form, {
    data,
    auto,
    revision: ({ revision }) => revision,
    async send(request) {
      const response = await PROTOCOLS[protocol](request);
      if (response.status >= 500) throw new Error('Not saved');
      const { survey: latest, ids } = await response.json();
      if (ids) request.rename(ids);
      if (response.ok) request.accept(latest);
      else request.rebase(latest);
    },
  });
  const { restored } = useDraft(form, { key: 'survey' });
  const { rows, append } = useFieldList(form.field('questions'));
  return (
    <form onSubmit={save}>
      <Text field={form.field('title')} label="title" />
      {rows.map(({ key, field }) => (
        <Text key={key} field={field.prop('text')} label="question" />
      ))}
      <button type="button" onClick={() => append({ id: `tmp-${crypto.randomUUID()}`, text: '' })}>
        Add
      </button>
      <button>Save</button>
      <output>{status}</output>
      {restored && <p>Restored</p>}
      {useConflicts(form).map(({ path, theirs, takeTheirs }) => (
        <button key={path} type="button" onClick={takeTheirs}>
          Take {theirs}
        </button>
      ))}
    </form>
  );
}

export function Survey(props) {
  const [client] = useState(() => new QueryClient());
  return (
    <QueryClientProvider client={client}>
      <Editor {...props} />
    </QueryClientProvider>
  );
}

import {
  useDraft,
  useFocus,
  useFormState,
  useFormStore,
  useSave,
  type FormStore,
  type SaveStatus,
} from '@optics/react';
import {
  useEffect,
  useImperativeHandle,
  useState,
  type ReactNode,
  type Ref,
} from 'react';
import { UndoRedo } from '../../ui/history-buttons.js';
import { Panel } from '../../ui/panel.js';
import { Conflicts } from './conflicts.js';
import { Days, Text } from './fields.js';
import { putTrip, simulation, storage, type Name } from './server.js';
import { schema, type Trip } from './trip.js';
import { usePolling } from './use-polling.js';

const STATUSES: Record<SaveStatus, string> = {
  saved: 'Saved',
  unsaved: 'Unsaved',
  saving: 'Saving…',
  invalid: 'Not valid',
  conflict: 'Conflict',
  failed: 'Failed, will retry',
};

export function Editor({
  name,
  ref,
}: {
  name: Name;
  ref: Ref<FormStore<Trip>>;
}): ReactNode {
  const [trip] = useState(() => simulation.get().trip);
  const form = useFormStore({ defaultValues: trip, schema });
  const { save, status } = useSave(form, {
    data: usePolling(name),
    auto: 600,
    revision: ({ revision }) => revision,
    async send({ values, accept, rebase }) {
      const { ok, latest } = await putTrip(name, values);
      if (ok) accept(latest);
      else rebase(latest);
    },
  });
  const { restored, discard } = useDraft(form, {
    key: `optics-trip-${name}`,
    storage,
  });

  const { canUndo, canRedo } = useFormState(form);
  useImperativeHandle(ref, () => form, [form]);
  return (
    <Panel
      title={`Editor ${name}`}
      aside={<output className={`save-status ${status}`}>{STATUSES[status]}</output>}
    >
      {restored && (
        <p className="notice caution row">
          Your unsaved edits were restored.
          <button type="button" onClick={discard}>
            Discard them
          </button>
        </p>
      )}
      <form className="stack padded" onSubmit={(event) => void save(event)}>
        <div className="row">
          <UndoRedo canUndo={canUndo} canRedo={canRedo} history={form} />
          <OfflineSwitch name={name} />
        </div>
        <Text label="Title" field={form.field('title')} />
        <Conflicts form={form} />
        <Days form={form} />
      </form>
    </Panel>
  );
}

function OfflineSwitch({ name }: { name: Name }): ReactNode {
  const offline = simulation.using('offline').using(name);
  const isOffline = useFocus(offline);
  // A browser tells of a network that is back, and `useSave` then tries again at once.
  useEffect(() => {
    if (!isOffline) dispatchEvent(new Event('online'));
  }, [isOffline]);
  return (
    <label className="offline">
      <input
        type="checkbox"
        role="switch"
        checked={isOffline}
        onChange={() => offline.set(!isOffline)}
      />
      Offline
    </label>
  );
}

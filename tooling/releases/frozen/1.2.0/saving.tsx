// A hand-written value of each record type that saving has added, and its functions as callbacks.
import {
  useConflicts,
  useDraft,
  useFormStore,
  useSave,
  type BegunSave,
  type DraftOptions,
  type DraftState,
  type Field,
  type FormConflict,
  type SaveOptions,
  type SaveRequest,
  type SaveState,
} from '@optics/react';
import type { ReactNode } from 'react';

interface Boat {
  name: string;
}

const tern: Boat = { name: 'Tern' };
const nothing = (): void => undefined;

const begun: BegunSave<Boat> = {
  defaults: tern,
  values: tern,
  accept: nothing,
  refuse: nothing,
  rename: nothing,
};
const request: SaveRequest<Boat> = { ...begun, output: tern, changes: {}, rebase: nothing };
[{ tmp: 1 }].forEach(begun.rename);
[tern].forEach(request.rebase);

const leastOptions: SaveOptions<Boat> = { send: nothing };
const options: SaveOptions<Boat> = {
  send: nothing,
  data: tern,
  auto: 800,
  revision: () => 1,
  onConflict: 'mine',
};
[request].forEach(options.send);

export const leastDraftOptions: DraftOptions<Boat> = { key: null };
const draftOptions: DraftOptions<Boat> = {
  key: 'boat',
  storage: { getItem: () => null, setItem: nothing },
  version: 1,
  omit: ['name'],
  onError: nothing,
};

export const saveState: SaveState = {
  save: () => Promise.resolve(true),
  status: 'saved',
  error: undefined,
};
export const draftState: DraftState = { restored: false, discard: nothing };
export const conflictAt = (field: Field<unknown>): FormConflict => ({
  field,
  path: 'name',
  base: 'Tern',
  mine: 'Auk',
  theirs: 'Skua',
  isMove: false,
  theirPath: undefined,
  keepMine: nothing,
  takeTheirs: nothing,
});

export function Editor(): ReactNode {
  const form = useFormStore({ defaultValues: tern });
  useSave(form, leastOptions);
  const { save } = useSave(form, options);
  const { discard } = useDraft(form, draftOptions);
  const [conflicts = []] = [form].map(useConflicts);
  return (
    <form onSubmit={save}>
      <button onClick={discard} />
      {conflicts.map(({ path, keepMine, takeTheirs }) => (
        <button key={path} onClick={keepMine} onDoubleClick={takeTheirs} />
      ))}
    </form>
  );
}

// A small whole application: Redux Toolkit, RTK Query, React Hook Form, zod and MUI, with no cast.
import { Button, Checkbox, FormControlLabel, TextField } from '@mui/material';
import { optimistic } from '@optics/redux';
import { useReduxLens } from '@optics/redux/react';
import { useEffect, type ReactNode } from 'react';
import { useSelector } from 'react-redux';
import { api, loadDues, type Note } from './api.js';
import { MemberForm } from './member-form.js';
import { admin, loggedOut, page, useAppDispatch, type State } from './store.js';

function Dues(): ReactNode {
  const [dues, , { refetch }] = useReduxLens(admin.get('dues'));
  useEffect(() => refetch(loadDues).abort, [refetch]);
  return (
    <Button onClick={() => void refetch(loadDues)}>
      Dues: {dues?.result ?? dues?.previous ?? 'unknown'}
    </Button>
  );
}

function MemberNote({ id }: { id: number }): ReactNode {
  const dispatch = useAppDispatch();
  const lens = admin.get('notes').entry(id);
  const [note] = useReduxLens(lens);
  const [saveNote] = api.useSaveNoteMutation();
  function save(next: Note | undefined): void {
    void dispatch(optimistic(lens, next, saveNote({ id, note: next ?? null }).unwrap()));
  }

  if (!note)
    return <Button onClick={() => save({ text: 'Call', isPinned: false })}>Add note</Button>;
  const pin = (
    <Checkbox checked={note.isPinned} onChange={(_, isPinned) => save({ ...note, isPinned })} />
  );
  return (
    <>
      <FormControlLabel label={note.text} control={pin} />
      <Button onClick={() => save(undefined)}>Delete note</Button>
    </>
  );
}

export function App(): ReactNode {
  const dispatch = useAppDispatch();
  const [search, setSearch] = useReduxLens(admin.get('search'));
  const number = useSelector((state: State) => state.page);
  const { data = [] } = api.useMembersQuery({ search, page: number });
  return (
    <main>
      <TextField label="Search" value={search} onChange={({ target }) => setSearch(target.value)} />
      <Button onClick={() => dispatch(page.actions.turned())}>Next page</Button>
      <Button onClick={() => dispatch(loggedOut())}>Log out</Button>
      <Dues />
      {data.map((member) => (
        <section key={member.id}>
          <MemberNote id={member.id} />
          <MemberForm member={member} />
        </section>
      ))}
    </main>
  );
}

import { useDraft, useForm, zodResolver } from '@optics/react';
import { useState, type ReactNode } from 'react';
import { z } from 'zod';
import { Json } from '../../ui/code.js';
import { Panel } from '../../ui/panel.js';

const defaultValues = {
  site: 'North reef',
  celsius: 12 as number | null,
  visibility: 10,
  day: new Date('2026-06-14'),
  gas: 'air',
  seen: ['wrasse'],
  entry: 'boat',
  night: false,
  photo: null as File | null,
};

const resolver = zodResolver(z.object({ site: z.string().min(1, 'Name the site') }));
const options = (...names: string[]): ReactNode =>
  names.map((name) => <option key={name}>{name}</option>);

export function DiveLog(): ReactNode {
  const [saves, setSaves] = useState(0);
  const form = useForm({
    defaultValues,
    resolver,
    classNameError: 'error',
    shouldFocusError: true,
  });
  const { register, getValue, handleSubmit, Error, formState } = form;
  const { discard } = useDraft(form, { key: 'optics-demo-dive' });
  const save = handleSubmit(() => setSaves(saves + 1));

  return (
    <>
      <Panel title="Dive log" aside={<output>Saves: {saves}</output>}>
        {/* React resets a form after its action. The inputs keep showing the form's values. */}
        <form className="stack padded" action={save}>
          <div className="fields">
            <div>
              <label>
                Site
                <input {...register('site')} />
              </label>
              <Error for="site" />
            </div>
            <label>
              Water in °C
              <input type="number" step="any" {...register('celsius')} />
            </label>
            <label>
              Day
              <input type="date" {...register('day')} />
            </label>
            <label>
              Gas<select {...register('gas')}>{options('air', 'nitrox')}</select>
            </label>
            <label>
              Seen
              <select multiple {...register('seen')}>
                {options('wrasse', 'seal', 'conger')}
              </select>
            </label>
            <label>
              Visibility
              <input type="range" max={30} {...register('visibility')} />
            </label>
          </div>
          <label>
            Photo
            <input type="file" {...register('photo')} />
          </label>
          <div className="row">
            <label>
              <input type="radio" {...register('entry')} value="boat" />
              From a boat
            </label>
            <label>
              <input type="radio" {...register('entry')} value="shore" />
              From the shore
            </label>
            <label>
              <input type="checkbox" {...register('night')} />
              At night
            </label>
          </div>
          <div className="row">
            <button type="submit">Save</button>
            <button type="button" disabled={!formState.canUndo} onClick={form.undo}>
              Undo
            </button>
            <button type="button" disabled={!formState.isDirty} onClick={discard}>
              Start again
            </button>
          </div>
        </form>
      </Panel>
      <Panel title="Values">
        <Json value={{ ...getValue(), photo: getValue('photo')?.name ?? null }} />
      </Panel>
    </>
  );
}

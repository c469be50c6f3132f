import type { Expression } from '@optics/alacarte';
import { append, lit, over, remove, toggle } from '@optics/alacarte/state';
import { optic } from '@optics/core';
import { expressionAction } from '@optics/redux/expressions';
import { useReduxLens } from '@optics/redux/react';
import type { ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';
import { Panel } from '../../ui/panel.js';
import { RemoveButton } from '../../ui/remove-button.js';
import { chores, FILTERS, visibleChores, type Chore } from './store.js';

const list = optic<Chore[]>();

export function Chores(): ReactNode {
  const dispatch = useDispatch();
  const visible = useSelector(visibleChores);
  const [all] = useReduxLens(chores.get('list'));
  const [filter, setFilter] = useReduxLens(chores.get('filter'));

  // An expression, unlike an updater function, survives in the exported log.
  const apply = (update: Expression): unknown =>
    dispatch(expressionAction(update, chores.get('list')));
  const add = (form: FormData): void => {
    const id = Math.max(0, ...all.map((chore) => chore.id)) + 1;
    apply(append(lit({ id, text: form.get('text'), done: false })));
  };

  const filters = FILTERS.map((name) => (
    <button key={name} aria-pressed={name === filter} onClick={() => setFilter(name)}>
      {name}
    </button>
  ));
  return (
    <Panel title="Chores" aside={<div className="row">{filters}</div>}>
      <div className="stack padded">
        {visible.map(({ id, text, done }) => (
          <div key={id} className="row">
            <label>
              <input
                type="checkbox"
                checked={done}
                onChange={() =>
                  apply(over(list.findBy('id', id).prop('done'), toggle()))
                }
              />
              {text}
            </label>
            <RemoveButton
              label={`Remove ${text}`}
              onRemove={() => apply(remove(list.findBy('id', id)))}
            />
          </div>
        ))}
        <form className="row" style={{ flexWrap: 'nowrap' }} action={add}>
          <input
            name="text"
            aria-label="New chore"
            placeholder="New chore"
            required
          />
          <button type="submit">Add</button>
        </form>
      </div>
    </Panel>
  );
}

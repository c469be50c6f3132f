import { evaluate, print } from '@optics/alacarte/state';
import { optic } from '@optics/core';
import { useFocus } from '@optics/react';
import { focusStore } from '@optics/redux';
import { expressionAction, expressionReducer } from '@optics/redux/expressions';
import { configureStore } from '@reduxjs/toolkit';
import type { ReactNode } from 'react';
import { Json } from '../../ui/code.js';
import { HistoryButtons } from '../../ui/history-buttons.js';
import { once } from '../../ui/once.js';
import { Panel } from '../../ui/panel.js';
import { RemoveButton } from '../../ui/remove-button.js';
import { StorageTrouble } from '../../ui/storage-trouble.js';
import {
  amount,
  Edit,
  firstHive,
  labelOf,
  toExpression,
  type Hive,
} from './edits.js';
import { JsonPanel } from './json-panel.js';
import { MAX_EDITS } from './saving.js';
import * as state from './state.js';

const store = configureStore({
  reducer: expressionReducer<Hive>(),
  preloadedState: firstHive,
});
const list = optic<Edit[]>();
const CHOICES = [
  Edit.gain({ amount: 1 }),
  Edit.scale({ amount: 2 }),
  Edit.addFrame({ amount: 1 }),
  Edit.markQueen(),
];

export function Builder(): ReactNode {
  const edits = useFocus(state.edits);
  const { update } = state.edits;
  const hive = useFocus(focusStore(store));
  const expression = toExpression(edits);
  const dispatch = (): unknown => store.dispatch(expressionAction(expression));

  return (
    <>
      <Panel
        title="Edits"
        aside={
          <div className="row">
            <HistoryButtons history={state.history} />
          </div>
        }
      >
        <StorageTrouble focus={state.trouble} />
        <div className="stack padded">
          {edits.map((edit, index) => (
            <div key={index} className="row">
              <RemoveButton
                label={`Remove edit ${index + 1}`}
                disabled={edits.length === 1}
                onRemove={() => update(list.at(index).remove)}
              />
              <label className="inline">
                {labelOf(edit)} {amount.preview(edit)}
                {amount.getAll(edit).map((value) => (
                  <input
                    key="amount"
                    type="range"
                    min={Math.min(-5, value)}
                    max={Math.max(5, value)}
                    value={value}
                    onChange={({ target }) =>
                      update(list.at(index).compose(amount).set(target.valueAsNumber))
                    }
                  />
                ))}
              </label>
            </div>
          ))}
          <div className="row" role="group" aria-label="Add an edit">
            {CHOICES.map((edit) => (
              <button
                key={edit._type}
                disabled={edits.length >= MAX_EDITS}
                onClick={once(() => update((all) => [...all, edit]))}
              >
                + {edit._type}
              </button>
            ))}
          </div>
        </div>
      </Panel>
      <Panel title="Printed" aside={<button onClick={dispatch}>Dispatch</button>}>
        <code className="padded">{print(expression)}</code>
      </Panel>
      <div className="fields">
        <Panel title="In the store">
          <Json value={hive} />
        </Panel>
        <Panel title="Evaluated">
          <Json value={evaluate(expression)(hive)} />
        </Panel>
      </div>
      <JsonPanel />
    </>
  );
}

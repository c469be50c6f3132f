import { evaluate, print } from '@optics/alacarte/state';
import { optic } from '@optics/core';
import { useFocus } from '@optics/react';
import { focusStore } from '@optics/redux';
import { expressionAction, expressionReducer } from '@optics/redux/expressions';
import { configureStore } from '@reduxjs/toolkit';
import { useState, type ReactNode } from 'react';
import { Json } from '../../ui/code.js';
import { Panel } from '../../ui/panel.js';
import {
  amount,
  Edit,
  firstHive,
  labelOf,
  toExpression,
  type Hive,
} from './edits.js';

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
  const [edits, setEdits] = useState([Edit.gain({ amount: 1 })]);
  const hive = useFocus(focusStore(store));
  const expression = toExpression(edits);
  const dispatch = (): unknown => store.dispatch(expressionAction(expression));

  return (
    <>
      <Panel title="Edits">
        <div className="stack padded">
          {edits.map((edit, index) => (
            <div key={index} className="row">
              <button
                aria-label={`Remove edit ${index + 1}`}
                disabled={edits.length === 1}
                onClick={() => setEdits(list.at(index).remove)}
              >
                ×
              </button>
              <label className="inline">
                {labelOf(edit)} {amount.preview(edit)}
                {amount.getAll(edit).map((value) => (
                  <input
                    key="amount"
                    type="range"
                    min={-5}
                    max={5}
                    value={value}
                    onChange={({ target }) =>
                      setEdits(
                        list.at(index).compose(amount).set(target.valueAsNumber),
                      )
                    }
                  />
                ))}
              </label>
            </div>
          ))}
          <div className="row" role="group" aria-label="Add an edit">
            {CHOICES.map((edit) => (
              <button key={edit._type} onClick={() => setEdits([...edits, edit])}>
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
      <Panel title="As JSON">
        <Json value={expression} />
      </Panel>
    </>
  );
}

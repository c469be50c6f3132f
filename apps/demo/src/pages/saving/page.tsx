import type { FormStore } from '@optics/react';
import { useRef, type ReactNode } from 'react';
import { DemoPage } from '../../ui/demo-page.js';
import { Panel } from '../../ui/panel.js';
import conflicts from './conflicts.tsx?raw';
import { Editor } from './editor.js';
import editor from './editor.tsx?raw';
import fields from './fields.tsx?raw';
import { Network, Server } from './network.js';
import './page.css';
import server from './server.ts?raw';
import { StartOver } from './start-over.js';
import type { Trip } from './trip.js';

const SOURCES = {
  'editor.tsx': editor,
  'conflicts.tsx': conflicts,
  'fields.tsx': fields,
  'server.ts': server,
};

const TITLES = [
  'Two days by boat',
  'Island hopping',
  'Seals and sunsets',
  'The far shore',
];

export default function SavingPage(): ReactNode {
  const [a, b] = [useRef<FormStore<Trip>>(null), useRef<FormStore<Trip>>(null)];
  const forms = (): FormStore<Trip>[] =>
    [a.current, b.current].filter((form) => form !== null);

  function makeConflict(): void {
    const free = TITLES.filter((title) =>
      forms().every((form) => form.getValue('title') !== title),
    );
    forms().forEach((form, index) => form.field('title').set(free[index] ?? ''));
  }

  return (
    <DemoPage
      title="Saving"
      lead="Two people edit one trip. Type in either editor: it saves by itself, the other follows, and no edit is lost, however bad the network."
      sources={SOURCES}
      wide={
        <div className="stack">
          <div className="saving-controls">
            <div className="row">
              <button type="button" className="primary" onClick={makeConflict}>
                Make a conflict
              </button>
              <StartOver forms={forms} />
            </div>
            <Network />
          </div>
          <div className="editors">
            <Editor name="A" ref={a} />
            <Editor name="B" ref={b} />
          </div>
        </div>
      }
    >
      <Server />
      <Panel title="Things to try">
        <ul className="tries padded">
          <li>
            Take A offline and rename a stop. Move that stop in B, and bring A back:
            both changes stay.
          </li>
          <li>Go offline, type, and reload the page: the draft is back.</li>
          <li>
            Remove a stop in A, and edit the title in B. Undo in A takes back only the
            removal.
          </li>
          <li>Let saves get no answer, and add a stop: it is there once.</li>
        </ul>
      </Panel>
    </DemoPage>
  );
}

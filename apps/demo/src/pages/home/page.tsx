import { use, useState, type ReactNode } from 'react';
import { Code } from '../../ui/code.js';
import { SourceView } from '../../ui/demo-page.js';
import { Writers } from './host.js';
import { InForm, InPlainData, InRedux, InStore } from './hosts.js';
import hosts from './hosts.tsx?raw';
import { first, knots } from './voyage.js';
import voyage from './voyage.ts?raw';
import './page.css';

const LAYERS = [
  [
    'core',
    'playground',
    'Lenses, prisms and traversals, with typed paths and no dependencies.',
  ],
  [
    'react',
    'forms',
    'A store and nested forms, where a keystroke renders one field.',
  ],
  [
    'redux',
    'redux',
    'No reducers to write, requests that cannot race, logs that replay.',
  ],
  ['rhf', 'hook-form', 'Field components that fit any React Hook Form of any shape.'],
  [
    'adt',
    'manual/adt',
    'Tagged unions with exhaustive matching and a prism for each variant.',
  ],
  ['alacarte', 'expressions', 'Updates as data: print them, save them, run them.'],
] as const;

function Slider(): ReactNode {
  const writers = use(Writers);
  const [value, setValue] = useState(knots.get(first));
  const writeAll = (next: number): void => {
    setValue(next);
    for (const write of writers) write(next);
  };
  return (
    <label className="inline throttle">
      Drag to write all four
      <input
        type="range"
        min={0}
        max={30}
        value={value}
        onChange={(event) => writeAll(event.target.valueAsNumber)}
      />
    </label>
  );
}

export default function HomePage(): ReactNode {
  return (
    <div className="home">
      <div className="hero">
        <h1>
          Describe a place in your data once. <em>Use it everywhere.</em>
        </h1>
        <p className="lead">
          An optic is one typed value that reads and updates nested immutable data,
          wherever that data lives.
        </p>
        <div className="panel">
          <Code text={voyage.slice(voyage.indexOf('const knots')).trim()} />
        </div>
        <Slider />
      </div>
      <div className="hosts">
        <InPlainData />
        <InStore />
        <InRedux />
        <InForm />
      </div>
      <p className="row calls">
        <a href="#/playground">Try it on your own JSON</a>
        <a href="#/manual/guide">Learn optics</a>
        <a href="#/manual/readme/install">Install</a>
      </p>
      <h2>Six packages. Install the layer you need.</h2>
      <ul className="layers">
        {LAYERS.map(([name, path, pitch]) => (
          <li key={name}>
            <a href={`#/${path}`}>@optics/{name}</a>
            {pitch}
          </li>
        ))}
      </ul>
      <SourceView sources={{ 'hosts.tsx': hosts, 'voyage.ts': voyage }} />
    </div>
  );
}

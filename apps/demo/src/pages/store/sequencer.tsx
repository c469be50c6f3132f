import { optic } from '@optics/core';
import { undoable } from '@optics/core/store';
import { lay, useFocus, type Focus } from '@optics/react';
import type { ReactNode } from 'react';
import { Panel } from '../../ui/panel.js';
import { useFlash } from '../../ui/use-flash.js';

interface Track {
  name: string;
  pads: boolean[];
}

const STEPS = [0, 1, 2, 3, 4, 5, 6, 7];
const track = (name: string, every: number): Track => ({
  name,
  pads: STEPS.map((step) => step % every === 0),
});

const store = lay({
  tempo: 96,
  tracks: [track('Kick', 4), track('Snare', 8), track('Hat', 2), track('Clave', 3)],
});

const history = undoable(store, { coalesce: 500 });

const allPads = optic<Track[]>().focus('[*].pads[*]');
const hits = store
  .using('tracks')
  .focus(
    optic<Track[]>().to((tracks) => allPads.when(Boolean).getAll(tracks).length),
  );

function Pad({ focus, label }: { focus: Focus<boolean>; label: string }): ReactNode {
  const on = useFocus(focus);
  const flash = useFlash<HTMLButtonElement>();
  return (
    <button
      ref={flash}
      className="pad"
      aria-label={label}
      aria-pressed={on}
      onClick={() => focus.set(!on)}
    />
  );
}

// It reads nothing, so it never renders again.
function TrackRow({ index }: { index: number }): ReactNode {
  const focus = store.using('tracks').using(index);
  return (
    <div ref={useFlash<HTMLDivElement>()} className="track">
      <Name focus={focus.using('name')} label={`Name of track ${index + 1}`} />
      {STEPS.map((step) => (
        <Pad
          key={step}
          focus={focus.using('pads').using(step)}
          label={`Track ${index + 1}, step ${step + 1}`}
        />
      ))}
    </div>
  );
}

function Name({ focus, label }: { focus: Focus<string>; label: string }): ReactNode {
  const flash = useFlash<HTMLInputElement>();
  return (
    <input
      ref={flash}
      aria-label={label}
      value={useFocus(focus)}
      onChange={(event) => focus.set(event.target.value)}
    />
  );
}

function Tempo(): ReactNode {
  const focus = store.using('tempo');
  const tempo = useFocus(focus);
  return (
    <label ref={useFlash<HTMLLabelElement>()} className="inline">
      Tempo
      <input
        type="range"
        min={60}
        max={180}
        value={tempo}
        onChange={(event) => focus.set(event.target.valueAsNumber)}
      />
      {tempo}
    </label>
  );
}

function Hits(): ReactNode {
  return <output ref={useFlash<HTMLOutputElement>()}>{useFocus(hits)} hits</output>;
}

function TakeBack(): ReactNode {
  return (
    <button disabled={!useFocus(history.status).canUndo} onClick={history.undo}>
      Take back
    </button>
  );
}

export function Sequencer(): ReactNode {
  const tracks = store.using('tracks');
  return (
    <Panel title="Sequencer" aside={<Hits />}>
      <div className="stack padded">
        {[0, 1, 2, 3].map((index) => (
          <TrackRow key={index} index={index} />
        ))}
        <div className="row">
          <Tempo />
          <button onClick={() => tracks.update(allPads.modify((on) => !on))}>
            Invert
          </button>
          {/* Pads that are already off are not written, so they do not render. */}
          <button onClick={() => tracks.update(allPads.set(false))}>Clear</button>
          <TakeBack />
        </div>
      </div>
    </Panel>
  );
}

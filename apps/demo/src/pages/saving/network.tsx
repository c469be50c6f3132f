import { useField, useFocus } from '@optics/react';
import type { ReactNode } from 'react';
import { Panel } from '../../ui/panel.js';
import { simulation } from './server.js';

export function Network(): ReactNode {
  const delay = useField(simulation.using('delay'));
  const loses = useField(simulation.using('loses'));
  return (
    <div className="network">
      <label className="inline">
        Delay
        <input type="range" min={0} max={4000} step={200} {...delay.props} />
        <span className="delay">{(delay.value / 1000).toFixed(1)} s</span>
      </label>
      <label className="inline">
        Saves
        <select {...loses.props}>
          <option value="nothing">get through</option>
          <option value="requests">never arrive</option>
          <option value="answers">arrive, but get no answer</option>
        </select>
      </label>
    </div>
  );
}

export function Server(): ReactNode {
  const { revision, title, days } = useFocus(simulation.using('trip'));
  return (
    <Panel
      title="On the server"
      aside={<span className="muted">Revision {revision}</span>}
    >
      <dl className="stored padded">
        <dt>Title</dt>
        <dd>{title}</dd>
        {days.map(({ id, stops }) => (
          <div key={id}>
            <dt>{id}</dt>
            <dd>
              {stops.map(({ text }) => text || '(empty)').join(' · ') || 'No stops'}
            </dd>
          </div>
        ))}
      </dl>
    </Panel>
  );
}

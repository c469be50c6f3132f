import type { ReactNode } from 'react';
import { Panel } from '../../ui/panel.js';
import type { Report } from './report.js';

/** A table with a bar in each row, so that it also reads without the picture. */
export function Chart({ title, times }: Report['results'][number]): ReactNode {
  const slowest = Math.max(...times.map(({ nanoseconds }) => nanoseconds));
  return (
    <Panel title={title} aside={<span className="muted">Shorter is faster</span>}>
      <table className="chart">
        <tbody>
          {times.map(({ name, text, nanoseconds, ours }) => (
            <tr key={name} className={ours ? 'ours' : undefined}>
              <th scope="row">{name}</th>
              <td>{text}</td>
              <td>
                <div style={{ width: `${(100 * nanoseconds) / slowest}%` }} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </Panel>
  );
}

import { Component, type ReactNode } from 'react';
import { Trouble } from '../ui/panel.js';

interface State {
  readonly problem?: string;
}

/** Keeps the navigation there when a page fails, as it does if its code cannot be fetched. */
export class PageBoundary extends Component<{ readonly children: ReactNode }, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { problem: String(error) };
  }

  override render(): ReactNode {
    const { problem } = this.state;
    if (!problem) return this.props.children;
    // A browser does not fetch a module again that it has once failed to, so only a reload helps.
    return (
      <Trouble details={problem}>
        This could not be shown. If you are offline, reload once you are back.{' '}
        <button onClick={() => location.reload()}>Reload</button>
      </Trouble>
    );
  }
}

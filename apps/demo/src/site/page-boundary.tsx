import { Component, type ReactNode } from 'react';
import { Problem } from '../ui/panel.js';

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
    return problem ? (
      <Problem>
        This could not be shown. If you are offline, reload once you are back. {problem}
      </Problem>
    ) : (
      this.props.children
    );
  }
}

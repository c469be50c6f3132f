import { createElement, type FunctionComponent } from 'react';
import { renderToString } from 'react-dom/server';
import { expect } from 'vitest';

/** Renders each component of an example that takes no props. */
export function renderExports(example: object): void {
  for (const component of Object.values(example) as FunctionComponent[])
    if (component.length === 0) expect(renderToString(createElement(component))).not.toBe('');
}

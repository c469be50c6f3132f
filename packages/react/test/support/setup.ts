import { cleanup, configure } from '@testing-library/react';
import { version } from 'react';
import { afterEach, beforeEach, expect, vi } from 'vitest';

expect(version.split('.')[0]).toBe(process.env.REACT_MAJOR);
Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
configure({ reactStrictMode: true });

// Any warning from React fails the test.
beforeEach(() => {
  vi.spyOn(console, 'error').mockClear();
});
afterEach(() => {
  cleanup();
  vi.useRealTimers();
  expect(console.error).not.toHaveBeenCalled();
});

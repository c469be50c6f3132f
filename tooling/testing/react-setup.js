import { cleanup, configure } from '@testing-library/react';
import { version } from 'react';
import { afterEach, beforeEach, expect, vi } from 'vitest';

expect(version.split('.')[0]).toBe(process.env.REACT_MAJOR ?? '19');
Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
configure({ reactStrictMode: true });

// Any warning, from React or Redux, fails the test.
beforeEach(() => {
  vi.spyOn(console, 'error').mockClear();
  vi.spyOn(console, 'warn').mockClear();
});
afterEach(() => {
  cleanup();
  vi.useRealTimers();
  expect(console.error).not.toHaveBeenCalled();
  // Redux Toolkit also warns when its own checks were slow, which depends on the machine.
  expect(console.warn.mock.calls.filter(([text]) => !/took \d+ms/.test(text))).toEqual([]);
});

// Any warning, such as from React or Redux, fails the test that caused it.
import { beforeEach, expect, vi } from 'vitest';

beforeEach(({ onTestFinished }) => {
  const [error, warn] = ['error', 'warn'].map((level) => vi.spyOn(console, level).mockReset());
  onTestFinished(() => {
    vi.useRealTimers();
    expect(error).not.toHaveBeenCalled();
    // Redux Toolkit also warns when its own checks were slow, which depends on the machine.
    expect(warn.mock.calls.filter(([text]) => !/took \d+ms/.test(text))).toEqual([]);
  });
});

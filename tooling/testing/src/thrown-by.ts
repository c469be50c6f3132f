/** What a function throws, for tests that look at more than the message. */
export function thrownBy(run: () => unknown): unknown {
  try {
    run();
  } catch (error) {
    return error;
  }
  throw new Error('expected the function to throw');
}

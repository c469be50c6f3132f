/** A promise that the test settles. */
export function deferred<T>(): Promise<T> & {
  resolve: (value: T) => void;
  reject: (reason: unknown) => void;
} {
  const handles = {} as { resolve: (value: T) => void; reject: (reason: unknown) => void };
  return Object.assign(
    new Promise<T>((resolve, reject) => Object.assign(handles, { resolve, reject })),
    handles,
  );
}

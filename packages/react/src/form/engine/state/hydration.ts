/**
 * A component in `Suspense` may hydrate long after its form has mounted and changed. It must still
 * render what the server did, so it reads from a second form, which stays as the first began.
 */
export class Hydration<Form> {
  #servedForm: Form | undefined;

  /** There is none until the form has mounted. Until then, the form itself is as it was served. */
  get servedForm(): Form | undefined {
    return this.#servedForm;
  }

  /** Only the first call counts, since the effect that makes it may run again with later defaults. */
  noteMounted(createServedForm: () => Form): void {
    this.#servedForm ??= createServedForm();
  }
}

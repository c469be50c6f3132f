import type { Form, FormStore } from './form.js';
import type { Refusal } from './server.js';

/** The options of `useServerAction`. */
export interface ServerActionOptions {
  /** The message under `root` when the action throws or cannot be reached. It defaults to one in English. */
  readonly failure?: string | undefined;
  /** Hears the cause of that. It defaults to `console.error`. */
  readonly onError?: ((error: unknown) => void) | undefined;
}

/** What `useServerAction` gives. */
export interface ServerAction<Answer> {
  /**
   * The answer to what was last sent. It is `null` until that has one.
   *
   * One that comes after a reset to another record, or after a later submit, is dropped.
   */
  readonly answer: Answer | null;
  /** For the form's option of this name: why a post was refused that came before the scripts. */
  readonly refusal: Refusal<unknown> | undefined;
  /** The props of the `<form>`. The browser posts to `action` until `onSubmit` has hydrated. */
  readonly formProps: <T, Output, Submitted>(
    form: FormStore<T, Output> | Form<T, Output, Submitted>,
  ) => {
    readonly action: (post: FormData) => void;
    readonly onSubmit: (event?: unknown) => Promise<boolean>;
  };
}

import { Compartment } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import { useEffect, useState } from 'react';
import { showDiagnostics } from '../../../ui/diagnostics.js';
import type { Marker } from '../../../ui/editor.js';
import { TYPING_PAUSE_MS } from '../limits.js';
import type { TypeChecker } from './type-checker.js';

export type Types =
  | { readonly status: 'loading' }
  | { readonly status: 'checked'; readonly errors: readonly Marker[] }
  | {
      readonly status: 'failed';
      readonly reason: string;
      readonly retry: () => void;
    };

const compiler = new Compartment();

/** The editor's room for the compiler, which stays empty until that has loaded. */
export const compilerSlot = compiler.of([]);

const messageOf = (error: unknown): string =>
  String((error as { message?: unknown }).message);

/** Loads the compiler once there is a view, and checks the code whenever typing pauses. */
export function useTypes(
  view: EditorView | undefined,
  code: string,
  dataText: string,
): Types {
  const [checker, setChecker] = useState<TypeChecker>();
  const [errors, setErrors] = useState<readonly Marker[]>();
  const [failure, setFailure] = useState<string>();
  const failed = failure !== undefined;

  useEffect(() => {
    if (!view || failed) return undefined;
    const leaving = new AbortController();
    const load = async (): Promise<void> => {
      const { TypeChecker } = await import('./type-checker.js');
      leaving.signal.throwIfAborted();
      const started = new TypeChecker();
      leaving.signal.addEventListener('abort', () => started.stop());
      const extension = await started.start();
      view.dispatch({ effects: compiler.reconfigure(extension) });
      setChecker(started);
    };
    load().catch((error: unknown) => {
      if (!leaving.signal.aborted) setFailure(messageOf(error));
    });
    return () => {
      leaving.abort();
      view.dispatch({ effects: compiler.reconfigure([]) });
      showDiagnostics(view, 'TypeScript', []);
      setChecker(undefined);
      setErrors(undefined);
    };
  }, [view, failed]);

  useEffect(() => {
    if (!view || !checker) return undefined;
    let current = true;
    const timer = setTimeout(() => {
      checker.check(view, dataText).then(
        (found) => current && found && setErrors(found),
        (error: unknown) => current && setFailure(messageOf(error)),
      );
    }, TYPING_PAUSE_MS);
    return () => {
      current = false;
      clearTimeout(timer);
    };
  }, [view, checker, code, dataText]);

  if (failed)
    return { status: 'failed', reason: failure, retry: () => setFailure(undefined) };
  return errors ? { status: 'checked', errors } : { status: 'loading' };
}

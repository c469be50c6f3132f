import {
  interpretExpr,
  type Expression,
  type Injector,
  type Interpreter,
  type NodeType,
} from '@optics/alacarte';
import { stateEvaluator, stateInjector, type Update } from '@optics/alacarte/state';
import { fail } from '@optics/internal';
import type { Action, Reducer, UnknownAction } from 'redux';
import { lensAction, type LensAction } from '../actions/format.js';
import { placeOf, type Fields } from '../actions/read-action.js';
import { writingReducer } from '../actions/writing-reducer.js';
import { innerOf } from '../group/inner.js';

/** The nodes that actions may use, and what they do to the state. */
export interface Language<Types extends readonly NodeType[] = readonly NodeType[]> {
  readonly injector: Injector<Types>;
  readonly interpreter: Interpreter<Types[number], Update, Update>;
}

/**
 * An action that applies an expression: at a lens of a group, or else to the whole state. It is an
 * updater that is plain JSON, so it replays from a saved log.
 *
 * @example
 * import { add, lit, over } from '@optics/alacarte/state';
 * const reducer = expressionReducer<{ laps: number }>();
 * reducer({ laps: 1 }, expressionAction(over(lit('laps'), add(lit(1))))); // => { laps: 2 }
 */
export function expressionAction(
  expression: Expression,
  lens?: { readonly id: string; readonly path: readonly unknown[] },
): LensAction {
  if (typeof (expression as Partial<Expression> | undefined)?.toJSON !== 'function')
    fail('expressionAction', 'an expression', expression);
  const target = lens ? innerOf(lens, 'expressionAction').target : { path: [] };
  return lensAction(lens ? `APPLY__${lens.id}` : 'APPLY', 'expression', {
    ...target,
    expression: expression.toJSON(),
  });
}

/**
 * A root reducer that carries out expression actions, alone or around another. The language defaults
 * to that of `@optics/alacarte/state`. For lens actions too, wrap it in `lensReducer`.
 *
 * For a language of your own, pass `{ injector, interpreter }` as the second argument.
 *
 * @example
 * import { lensReducer } from '@optics/redux';
 * import { legacy_createStore as createStore } from 'redux';
 * const store = createStore(lensReducer(expressionReducer<{ laps: number }>()), { laps: 0 });
 */
export function expressionReducer<
  State = Record<string, unknown>,
  A extends Action = UnknownAction,
  Preloaded = State,
  Types extends readonly NodeType[] = typeof stateInjector.types,
>(
  reducer?: Reducer<State, A, Preloaded>,
  language?: Language<Types>,
): Reducer<State, A | UnknownAction, Preloaded> {
  const { injector, interpreter } = (language ?? {
    injector: stateInjector,
    interpreter: stateEvaluator,
  }) as unknown as Language;
  const interpret = interpretExpr(interpreter);
  const apply = (state: unknown, action: Fields): unknown =>
    placeOf(action).modify(interpret(injector.parse(action.expression)), state);
  return writingReducer(
    { name: 'expressionReducer', operations: ['expression'], apply },
    reducer,
  ) as never;
}

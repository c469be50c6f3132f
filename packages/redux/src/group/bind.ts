import { cached, fail } from '@optics/internal';
import { bindActionCreators } from 'redux';
import { bindProp, type Dispatch } from './connected-lens.js';

type Creator = (...args: never[]) => unknown;

/** Dispatching a thunk gives what the thunk returns. */
type Bound<Creators extends Record<keyof Creators, Creator>> = {
  readonly [Name in keyof Creators]: (
    ...args: Parameters<Creators[Name]>
  ) => ReturnType<Creators[Name]> extends (...args: never[]) => infer Result
    ? Result
    : ReturnType<Creators[Name]>;
};

const dispatchIn = (props: unknown, operation: string): Dispatch => {
  const dispatch = (props as { dispatch?: unknown } | null | undefined)?.dispatch;
  return typeof dispatch === 'function'
    ? (dispatch as Dispatch)
    : fail(
        operation,
        'dispatch among the props from mapDispatchToProps; pass null for it',
        dispatch,
      );
};

/**
 * The `mergeProps` for react-redux's `connect`, which ties each connected lens to the store. A
 * component then re-renders only when one of its own lenses changes.
 *
 * @example
 * import { connect } from 'react-redux';
 * const ui = LensGroup.for<{ zoom: number }>()({ lenses: { zoom: {} } });
 * const Zoom = ({ zoom }: { zoom: ConnectedLens<number> }) => (
 *   <button onClick={zoom.papp((n) => n * 2)}>{zoom.view()}×</button>
 * );
 * const ConnectedZoom = connect(ui.connect(['zoom']), null, bindLenses)(Zoom);
 */
export function bindLenses<StateProps, DispatchProps, OwnProps>(
  stateProps: StateProps,
  dispatchProps: DispatchProps,
  ownProps: OwnProps,
): OwnProps & StateProps & DispatchProps {
  const dispatch = dispatchIn(dispatchProps, 'bindLenses');
  const props = Object.entries(stateProps as object).map(([name, prop]) => [
    name,
    bindProp(prop, dispatch),
  ]);
  return { ...ownProps, ...(Object.fromEntries(props) as StateProps), ...dispatchProps };
}

/**
 * As {@link bindLenses}, and it also binds action creators. These keep their identity.
 *
 * @example
 * import { connect } from 'react-redux';
 * const ui = LensGroup.for<{ zoom: number }>()({ lenses: { zoom: {} } });
 * const mergeProps = bindLensesAndActionCreators({ close: () => ({ type: 'chart/closed' }) });
 * const withChart = connect(ui.connect(['zoom']), null, mergeProps);
 */
export function bindLensesAndActionCreators<Creators extends Record<keyof Creators, Creator>>(
  creators: Creators = {} as Creators,
): <StateProps, DispatchProps, OwnProps>(
  stateProps: StateProps,
  dispatchProps: DispatchProps,
  ownProps: OwnProps,
) => OwnProps & StateProps & DispatchProps & Bound<Creators> {
  const byStore = new WeakMap<Dispatch, Bound<Creators>>();
  return (stateProps, dispatchProps, ownProps) => {
    const dispatch = dispatchIn(dispatchProps, 'bindLensesAndActionCreators');
    const bound = cached(
      byStore,
      dispatch,
      () => bindActionCreators(creators, dispatch as never) as Bound<Creators>,
    );
    return { ...bindLenses(stateProps, dispatchProps, ownProps), ...bound };
  };
}

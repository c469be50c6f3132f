export type { LensAction } from './actions/format.js';
export { lensReducer } from './actions/lens-reducer.js';
export { focusStore } from './focus-store.js';
export { bindLenses, bindLensesAndActionCreators } from './group/bind.js';
export { ConnectedLens } from './group/connected-lens.js';
export { EnhancedLens, type Next } from './group/enhanced-lens.js';
export { LensGroup } from './group/lens-group.js';
export { matchRequest, type RequestState } from './requests/request-state.js';
export type { StoredError } from './requests/stored-error.js';

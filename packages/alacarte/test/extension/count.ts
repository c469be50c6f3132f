// A new interpreter for the state language, which knows nothing of any other extension.
import { interpreterFor, interpreterFrom, Val } from '@optics/alacarte';
import { stateInjector } from '@optics/alacarte/state';

export const countFor = (type) =>
  interpreterFor(type, (node) =>
    type === Val ? 1 : Object.values(node).reduce((sum, n) => sum + n, 1),
  );

export const nodeCounter = interpreterFrom(stateInjector.types.map(countFor));

// A new node for the state language, with meanings for both of its interpreters.
import { Expr, injectorFrom, interpreterFor } from '@optics/alacarte';

export const { AtMost } = Expr.create({ AtMost: ['limit'] });
export const [atMost] = injectorFrom([AtMost]).inject();

export const evaluateAtMost = interpreterFor(
  AtMost,
  ({ limit }) =>
    (state) =>
      Math.min(state, limit(state)),
);
export const printAtMost = interpreterFor(AtMost, ({ limit }) => `min(_, ${limit})`);

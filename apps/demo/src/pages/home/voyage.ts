import { optic } from '@optics/core';

export interface Voyage {
  ferry: { name: string; engine: { knots: number } };
}

export const first: Voyage = {
  ferry: { name: 'Tern', engine: { knots: 12 } },
};

export const knots = optic<Voyage>().focus('ferry.engine.knots');

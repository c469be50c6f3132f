// What ArkType is to put where JSON Schema has no words.
import { own } from '@optics/internal';

const BIGINT = { type: 'bigint' };

export const ARKTYPE_OPTIONS = {
  fallback: {
    date: (): unknown => ({ type: 'date' }),
    default: (problem: object): unknown =>
      own(problem, 'domain') === 'bigint' || typeof own(problem, 'unit') === 'bigint'
        ? BIGINT
        : own(problem, 'base'),
  },
};

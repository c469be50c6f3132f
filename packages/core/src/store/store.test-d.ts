import { expectTypeOf, test } from 'vitest';
import { optic, type KeyPathValue } from '../index.js';
import { lay, type Focus, type ReadFocus } from './index.js';

type State = {
  rows: { name: string }[];
  owner?: { tags: string[] };
  pay: { by: 'cash' } | { by: 'card'; last4: string };
};
const store = lay({} as State);

test('a Focus has the type of its place', () => {
  expectTypeOf(store.using('rows').using(0).using('name')).toEqualTypeOf<Focus<string>>();
  expectTypeOf(store.focus('rows[0]').using('name')).toEqualTypeOf<Focus<string, undefined>>();
  expectTypeOf(store.focus(optic<State>().prop('rows')).get()).toEqualTypeOf<State['rows']>();
  expectTypeOf(store.focus(optic<State>().to((state) => state.rows.length))).toEqualTypeOf<
    ReadFocus<number>
  >();
  // @ts-expect-error -- a traversal is not one place
  store.focus('rows[*]');
  // @ts-expect-error -- misspelt
  store.focus('rwos');
});

test('key paths pass optional parents and unions', () => {
  expectTypeOf<KeyPathValue<State, 'rows.0.name'>>().toEqualTypeOf<string>();
  expectTypeOf<KeyPathValue<State, 'owner.tags[0]'>>().toEqualTypeOf<string | undefined>();
  expectTypeOf<KeyPathValue<State, 'pay.last4'>>().toEqualTypeOf<string | undefined>();
  expectTypeOf<KeyPathValue<State, 'pay.by'>>().toEqualTypeOf<'cash' | 'card'>();
});

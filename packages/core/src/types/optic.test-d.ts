import { expectTypeOf, test } from 'vitest';
import {
  descendants,
  err,
  lens,
  lensesFor,
  locate,
  modifyAsync,
  ok,
  optic,
  opticFromJSON,
  prism,
  type Fold,
  type Getter,
  type Iso,
  type Lens,
  type Miss,
  type Prism,
  type Traversal,
} from '../index.js';

type Part = { is: 'bolt'; size: number } | { is: 'note'; text: string };
interface Kit {
  name: string;
  owner?: { email: string | null };
  parts: Part[];
  pair: readonly [string, number];
  stock: Record<string, number>;
  byId: Map<number, Part>;
  tags: ReadonlySet<string>;
  'x.y': boolean;
  made: Date;
  manual: File;
  inner: Kit[];
}
type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

const kit = optic<Kit>();

test('steps', () => {
  expectTypeOf(kit).toEqualTypeOf<Iso<Kit, Kit>>();
  expectTypeOf(kit.prop('made')).toEqualTypeOf<Lens<Kit, Date>>();
  expectTypeOf(kit.prop('pair').at(1)).toEqualTypeOf<Prism<Kit, number>>();
  expectTypeOf(kit.prop('byId').at(7)).toEqualTypeOf<Prism<Kit, Part>>();
  expectTypeOf(kit.prop('stock').entry('a')).toEqualTypeOf<Lens<Kit, number | undefined>>();
  expectTypeOf(kit.prop('inner').atOrElse(0, {} as Kit)).toEqualTypeOf<Lens<Kit, Kit>>();
  expectTypeOf(kit.prop('owner').orElse({ email: null }).prop('email').orElse('')).toEqualTypeOf<
    Lens<Kit, string>
  >();
  expectTypeOf(kit.prop('tags').each()).toEqualTypeOf<Traversal<Kit, string>>();
  expectTypeOf(kit.prop('parts').each().narrow('is', 'bolt').prop('size')).toEqualTypeOf<
    Traversal<Kit, number>
  >();
  expectTypeOf(
    kit
      .prop('parts')
      .find((part) => part.is === 'note')
      .prop('text'),
  ).toEqualTypeOf<Prism<Kit, string>>();
  expectTypeOf(kit.prop('stock').filter((n, key) => n > key.length)).toEqualTypeOf<
    Traversal<Kit, number>
  >();
  expectTypeOf(kit.prop('inner').findBy('name', 'a')).toEqualTypeOf<Prism<Kit, Kit>>();
  expectTypeOf(kit.pick('name', 'owner')).toEqualTypeOf<Lens<Kit, Pick<Kit, 'name' | 'owner'>>>();
  expectTypeOf(kit.reshape({ title: kit.prop('name'), all: kit })).toEqualTypeOf<
    Lens<Kit, { title: string; all: Kit }>
  >();
  expectTypeOf(kit.to((value) => value.name)).toEqualTypeOf<Getter<Kit, string>>();
});

test('paths', () => {
  const index = 1 as number;
  const key = 'a' as string;
  expectTypeOf(kit.focus('')).toEqualTypeOf<Iso<Kit, Kit>>();
  expectTypeOf(kit.focus('manual.name')).toEqualTypeOf<Lens<Kit, string>>();
  expectTypeOf(kit.focus('manual' as 'manual' | 'manual.name').get).toBeFunction();
  expectTypeOf(kit.focus('["x.y"]')).toEqualTypeOf<Lens<Kit, boolean>>();
  expectTypeOf(kit.focus('owner?.email')).toEqualTypeOf<Prism<Kit, string | null>>();
  expectTypeOf(kit.focus('owner?.email?')).toEqualTypeOf<Prism<Kit, string>>();
  expectTypeOf(kit.focus('pair.1')).toEqualTypeOf<Prism<Kit, number>>();
  expectTypeOf(kit.focus('inner[-1].inner.10.made')).toEqualTypeOf<Prism<Kit, Date>>();
  expectTypeOf(kit.focus('byId[7].is')).toEqualTypeOf<Prism<Kit, 'bolt' | 'note'>>();
  expectTypeOf(kit.focus('inner[*].stock[*]')).toEqualTypeOf<Traversal<Kit, number>>();
  expectTypeOf(kit.focus('stock.007')).toEqualTypeOf<Lens<Kit, number>>();
  expectTypeOf(kit.focus(`inner[${index}].inner.${index}.name`)).toEqualTypeOf<
    Prism<Kit, string>
  >();
  expectTypeOf(kit.focus(`stock["${key}"]`)).toEqualTypeOf<Lens<Kit, number>>();
});

test('long chains and recursive types stay within the compiler', () => {
  interface Link {
    next: Link;
    n: number;
  }
  // prettier-ignore
  const chained = optic<Link>()
    .prop('next').prop('next').prop('next').prop('next').prop('next').prop('next').prop('next')
    .prop('next').prop('next').prop('next').prop('next').prop('next').prop('next').prop('next')
    .prop('next').prop('next').prop('next').prop('next').prop('next').prop('n');
  expectTypeOf(chained).toEqualTypeOf<Lens<Link, number>>();
  const spelled = optic<Link>().focus(
    'next.next.next.next.next.next.next.next.next.next.next.next.next.next.next.next.next.next.next.n',
  );
  expectTypeOf(spelled).toEqualTypeOf<Lens<Link, number>>();

  const children = optic<Json>()
    .narrow((json) => typeof json === 'object' && json !== null)
    .each();
  expectTypeOf(descendants(children).narrow((json) => typeof json === 'string')).toEqualTypeOf<
    Traversal<Json, string>
  >();
  expectTypeOf(descendants(kit.to((value) => value.inner).each())).toEqualTypeOf<Fold<Kit, Kit>>();
});

test('generic code', () => {
  const field = <T, Key extends keyof T>(key: Key): Lens<T, T[Key]> => optic<T>().prop(key);
  const rows = <S, Row>(list: Lens<S, Row[]>): Traversal<S, Row> => list.each();
  const nth = <S, Row>(list: Lens<S, Row[]>, index: number): Prism<S, Row> => list.at(index);
  expectTypeOf(rows(field<Kit, 'parts'>('parts'))).toEqualTypeOf<Traversal<Kit, Part>>();
  expectTypeOf(nth(kit.prop('parts'), 0)).toEqualTypeOf<Prism<Kit, Part>>();
});

test('constructors infer their types', () => {
  const initial = prism(
    (text: string) => (text ? ok(text.charAt(0)) : err('empty' as const)),
    (letter, text) => letter + text.slice(1),
  );
  expectTypeOf(kit.focus('owner?.email?').compose(initial)).toEqualTypeOf<
    Prism<Kit, string, Miss | 'empty'>
  >();
  expectTypeOf(
    kit.prop('made').compose(
      lens(
        (date) => date.getTime(),
        (time) => new Date(time),
      ),
    ),
  ).toEqualTypeOf<Lens<Kit, number>>();
  expectTypeOf(lensesFor<Kit>().owner).toEqualTypeOf<Lens<Kit, Kit['owner']>>();
  expectTypeOf(opticFromJSON<Kit, string>('', 'Lens')).toEqualTypeOf<Lens<Kit, string>>();
});

test('operations', () => {
  const name = kit.prop('name');
  const source = {} as Kit;
  expectTypeOf(name.set('a')).toEqualTypeOf<(source: Kit) => Kit>();
  expectTypeOf(name.modify((text) => text.trim(), source)).toEqualTypeOf<Kit>();
  expectTypeOf([source].map(name.get)).toEqualTypeOf<string[]>();
  expectTypeOf(kit.prop('owner').remove(source)).toEqualTypeOf<Kit>();
  expectTypeOf(locate(name, source)).toEqualTypeOf<[unknown[], string][]>();
  expectTypeOf(modifyAsync(name, (text) => Promise.resolve(text), source)).toEqualTypeOf<
    Promise<Kit>
  >();
});

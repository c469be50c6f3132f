import { optic } from '@optics/core';
import { configureStore, createListenerMiddleware, createSlice } from '@reduxjs/toolkit';
import { expectTypeOf, test } from 'vitest';
import {
  LensGroup,
  lensReducer,
  optimistic,
  withoutPending,
  type EnhancedLens,
  type LensAction,
  type RefetchState,
  type StoredError,
} from '../src/index.js';
import { useReduxLens } from '../src/react/index.js';

type Note = { text: string; meta?: { stars: number }; tags: Record<string, boolean> };
type Boat = { id: number; name: string };
interface State {
  notes?: Record<number, Note>;
  boats: Boat[];
  skipper: { age: number } | null;
  view: { zoom: number };
  wind?: RefetchState<number>;
  loads: Record<string, RefetchState<Note, { code: number }>>;
}
const state = {} as State;

const group = LensGroup.for<State>()({
  lenses: {
    notes: {},
    boats: {},
    skipper: {},
    view: {},
    wind: {},
    loads: {},
    flagship: {
      path: ['boats'],
      optic: optic<Boat[]>().findBy('id', 1),
      map: (boat) => boat ?? { id: 1, name: '' },
    },
  },
});
const { notes, boats, skipper, view, wind, loads, flagship } = group.pick([
  'notes',
  'boats',
  'skipper',
  'view',
  'wind',
  'loads',
  'flagship',
]);

/** What a lens stores, and what it shows. */
const typesOf = <Stored, Viewed>(lens: EnhancedLens<State, Stored, Viewed>) =>
  expectTypeOf(lens as unknown as [Stored, Viewed]);

test('entry', () => {
  typesOf(notes.entry(7)).toEqualTypeOf<[Note | undefined, Note | undefined]>();
  typesOf(notes.entry(7).focus('text')).toEqualTypeOf<[string, string | undefined]>();
  typesOf(notes.entry(7).focus('meta.stars')).toEqualTypeOf<
    [number | undefined, number | undefined]
  >();
  typesOf(notes.entry(7).focus('meta?.stars')).toEqualTypeOf<[number, number | undefined]>();
  typesOf(notes.entry(7).focus('?.text')).toEqualTypeOf<[string, string | undefined]>();
  typesOf(notes.entry(7).focus('tags').entry('a')).toEqualTypeOf<
    [boolean | undefined, boolean | undefined]
  >();
  typesOf(notes.entry(7).focus(optic<Note>().prop('text'))).toEqualTypeOf<
    [string, string | undefined]
  >();
  const blank: Note = { text: '', tags: {} };
  typesOf(notes.entry(7).focus(optic<Note | undefined>().orElse(blank))).toEqualTypeOf<
    [Note, Note]
  >();
  // @ts-expect-error the ids are numbers
  notes.entry('7');
  // @ts-expect-error a list has no entries
  boats.entry(0);
  // @ts-expect-error a note has tags
  notes.entry(7).set({ text: '' });
  // @ts-expect-error a note has no such key
  notes.entry(7).focus('txet');
});

test('focus', () => {
  const index = 1 as number;
  typesOf(view.focus('zoom')).toEqualTypeOf<[number, number]>();
  typesOf(boats.focus('[0].name')).toEqualTypeOf<[string, string | undefined]>();
  typesOf(boats.focus(`[${index}]`).focus('name')).toEqualTypeOf<[string, string | undefined]>();
  typesOf(boats.focus(optic<Boat[]>().findBy('id', 2))).toEqualTypeOf<[Boat, Boat | undefined]>();
  typesOf(flagship.focus('name')).toEqualTypeOf<[string, string | undefined]>();
  typesOf(skipper.focus('age')).toEqualTypeOf<[number | undefined, number | undefined]>();
  typesOf(skipper.focus('?.age')).toEqualTypeOf<[number, number | undefined]>();
  typesOf(skipper.focus(optic<{ age: number }>().prop('age'))).toEqualTypeOf<
    [number | undefined, number | undefined]
  >();
  // @ts-expect-error a lens is one place
  boats.focus('[*].name');
  // @ts-expect-error a lens is one place
  boats.focus(optic<Boat[]>().each());
  // @ts-expect-error the optic is for other data
  view.focus(optic<Boat>().prop('name'));
  // @ts-expect-error the state lacks the other keys
  view.focus('zoom').view({ view: { zoom: 1 } });
});

test('with no state type, a deeper lens holds anything', () => {
  const loose = new LensGroup({ lenses: { notes: {} } }).get('notes');
  expectTypeOf(loose.entry(7).focus('a.b').view({})).toBeUnknown();
  loose.focus(optic<Note>().prop('text')).set(1);
});

test('a lens fits a type that was written by hand', () => {
  const zoom: EnhancedLens<State, number> = view.focus('zoom');
  const note: EnhancedLens<State, Note | undefined> = notes.entry(7);
  const boat: EnhancedLens<State, Boat> = flagship;
  const shown: EnhancedLens<never, Boat, unknown> = boat;
  expectTypeOf([zoom.remove(), note.remove(), shown.remove()]).toEqualTypeOf<LensAction[]>();
});

test('and a type that was written by hand fits where a lens or a group is inferred', () => {
  const byHand = {} as [EnhancedLens<State, { zoom: number }>, EnhancedLens<State, Boat>];
  const inferred: [typeof view, typeof flagship] = byHand;
  type Types = {
    view: { stored: { zoom: number }; viewed: { zoom: number } };
    first: { stored: Boat; viewed: Boat | undefined };
  };
  const made = LensGroup.for<State>()({
    lenses: { view: {}, first: { path: ['boats'], optic: optic<Boat[]>().at(0) } },
  });
  const annotated: LensGroup<State, Types> = made;
  const back: typeof made = annotated;
  expectTypeOf(annotated.get('first').focus('name').view(state)).toEqualTypeOf<
    string | undefined
  >();
  return [inferred, back];
});

test('generic code takes any lens, and reaches any entity', () => {
  const put = <T,>(all: EnhancedLens<State, Record<string, T>>, id: string, entity: T) =>
    all.entry(id).set(entity);
  put(loads, 'a', {});
  typesOf(flagship).toEqualTypeOf<[Boat, Boat]>();
  const stars = optic<Note['meta']>().orElse({ stars: 0 }).prop('stars');
  typesOf(notes.entry(7).focus('meta').focus(stars)).toEqualTypeOf<[number, number | undefined]>();
  const partial = {} as EnhancedLens<State, Partial<Record<'a', Boat>>>;
  typesOf(partial.entry('a').focus('name')).toEqualTypeOf<[string, string | undefined]>();
});

test('hooks', function useExample() {
  expectTypeOf(useReduxLens(notes.entry(7))[0]).toEqualTypeOf<Note | undefined>();
  const [text, setText] = useReduxLens(notes.entry(7).focus('text'));
  expectTypeOf(text).toEqualTypeOf<string | undefined>();
  setText((old) => old.trim());
  const [load, , { refetch }] = useReduxLens(loads.entry('a'));
  expectTypeOf(load?.result ?? load?.previous).toEqualTypeOf<Note | undefined>();
  expectTypeOf(refetch(Promise.resolve({} as Note)).unwrap()).toEqualTypeOf<Promise<Note>>();
});

test('matchers narrow the action', () => {
  createSlice({
    name: 'journal',
    initialState: 0,
    reducers: {},
    extraReducers: (on) =>
      on
        .addMatcher(view.focus('zoom').match, (_, { value }) => {
          expectTypeOf(value).toEqualTypeOf<number | undefined>();
        })
        .addMatcher(wind.matchPending, (_, { value }) => {
          expectTypeOf(value.previous).toEqualTypeOf<number | undefined>();
        })
        .addMatcher(wind.matchFulfilled, (_, { value }) => {
          expectTypeOf(value.result).toEqualTypeOf<number>();
        })
        .addMatcher(wind.matchRejected, (_, { value }) => {
          expectTypeOf(value.error).toEqualTypeOf<StoredError>();
        }),
  });
  createListenerMiddleware().startListening({
    matcher: loads.entry('a').matchRejected,
    effect: ({ value }) => void expectTypeOf(value.error).toEqualTypeOf<{ code: number }>(),
  });
});

test('optimistic and withoutPending', () => {
  const { dispatch } = configureStore({ reducer: lensReducer<State>() });
  const saving = dispatch(optimistic(notes.entry(7), undefined, Promise.resolve('gone')));
  expectTypeOf(saving).resolves.toEqualTypeOf<string | { error: unknown }>();
  expectTypeOf(saving.unwrap()).toEqualTypeOf<Promise<string>>();
  optimistic(notes.entry(7).focus('text'), (text) => text.trim(), saving);
  optimistic(notes.entry(7), (note) => note && { ...note, text: '' }, saving);
  // @ts-expect-error the zoom is a number
  optimistic(view.focus('zoom'), undefined, saving);
  expectTypeOf(withoutPending(state)).toEqualTypeOf<State>();
});

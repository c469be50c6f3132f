// A library's own declarations must be able to name whatever it gets from us.
import { defineAdt, just, makeMatchers, nothing, type ADT, type Maybe } from '@optics/adt';
import { Expr, injectorFrom, interpreterFor, Val } from '@optics/alacarte';
import { keys, optic, partsOf, together, transform } from '@optics/core';
import { mkPrism } from '@optics/core/fn';
import { applyPatch, diff } from '@optics/core/patch';
import { all, get, has, inc, mod, set } from '@optics/core/pointfree';
import { derive, lay, persist, readAsServed, undoable } from '@optics/core/store';
import { getLens } from '@optics/core/union';
import {
  useField,
  useFieldList,
  useFocusList,
  useForm,
  useFormStore,
  useFractalForm,
} from '@optics/react';
import {
  bindLensesAndActionCreators,
  LensGroup,
  optimistic,
  type RefetchState,
  type RequestState,
} from '@optics/redux';
import { useReduxLens } from '@optics/redux/react';
import { useFieldArray, useLensController, type Lens } from '@optics/rhf';

type Glaze = ADT<{ bare: object; dipped: { coats: number } }>;
export const { bare, dipped, match, matchP } = defineAdt<Glaze>();
export const [byKind, partlyByKind] = makeMatchers('kind');
export const sized = mkPrism(
  (text: string): Maybe<number> => (text ? just(text.length) : nothing()),
  (_, text) => text,
);

export const { Sum } = Expr.create({ Sum: ['left', 'right'] });
export const [val, sum] = injectorFrom([Val, Sum]).inject();
export const readVal = interpreterFor(Val, (node) => node.value);

export const routes = [
  get('pots', all),
  mod('coats')(inc),
  set('coats')(1),
  has({ coats: 1 }),
] as const;
export const first = getLens<{ pots: number[] } | null>()('pots')(0);
export const { using, reflect, focus, update } = lay({ pots: [1] });
export const { focus: focusOnPot } = focus('pots[0]');
export const counted = derive([using('pots')], (pots) => pots.length);
export function deriveFrom<Value>(value: Value) {
  return derive([lay(value)], (it) => [it]);
}
export const { undo, status } = undoable(using('pots'));
export const { ready, flush } = persist(using('pots'), { key: 'pots' });
export const served = readAsServed(counted.get);
export const usePots = () => useFocusList(lay([{ id: 1 }]), 'id');

const coats = optic<{ coats: number }[]>().focus('[*].coats');
export const { set: setCoats, modify, remove, getAll } = coats;
export const added = [keys<Map<1, 2>>(), together(coats), partsOf(coats)] as const;
export const dated = transform({ pots: [{ fired: '' }] }, 'pots[*].fired', (day) => new Date(day));
export const resent = [applyPatch(diff(1, 2), 1), diff(1, 2)] as const;

const defaultValues = { mark: '', pots: [1] };
export function useForms() {
  const form = useFormStore({ defaultValues });
  return [
    { ...form },
    { ...useForm({ defaultValues }) },
    { ...useFractalForm(defaultValues) },
    { ...useField(form.field('mark')) },
    { ...useFieldList(form.field('pots')) },
  ] as const;
}

export const group = LensGroup.for<{ firing: RequestState<number> }>()({ lenses: { firing: {} } });
export const { request, view, set: write } = group.get('firing');
export const fire = () => request(Promise.resolve(1));
export const { entry, focus: deeper, matchFulfilled } = group.get('firing');
export const degrees = deeper('result');
export const result = entry('result');
export const refire = () => optimistic(degrees, 900, Promise.resolve('fired'));
export const merge = bindLensesAndActionCreators({ fire });
export const useFiring = () => useReduxLens(group.get('firing'));

export const gauges = LensGroup.for<{ heat: RefetchState<number> }>()({ lenses: { heat: {} } });
export const { refetch } = gauges.get('heat');
export const previous = gauges.get('heat').entry('previous');

export const useKit = (lens: Lens<{ mark: string; pots: { kg: number }[] }>) => ({
  mark: useLensController(lens.focus('mark')),
  pots: useFieldArray(lens.focus('pots').interop()),
  binding: lens.interop(),
  reshaped: lens.reflect((it) => ({ label: it.focus('mark') })),
});

// The functions of adt and alacarte as callbacks of `map`, which also passes an index and the list.
import {
  defineAdt,
  just,
  justOr,
  justPrism,
  left,
  leftPrism,
  makeMatch,
  makeMatchers,
  makeMatchI,
  makeMatchP,
  makeMatchPI,
  makeRefinement,
  match,
  matchI,
  matchPI,
  nothing,
  nothingPrism,
  refinement,
  right,
  rightOr,
  rightPrism,
  type ADT,
} from '@optics/adt';
import { injectorFrom, interpreterFrom, interpretExpr, isInjectedBy } from '@optics/alacarte';
import {
  evaluate,
  lit,
  print,
  remove,
  stateInjector,
  statePrinter,
  toggle,
} from '@optics/alacarte/state';

const twice = <T>(value: T) => [value, value];

twice(1).map(just); // => [just(1), just(1)]
twice(1).map(nothing); // => [nothing(), nothing()]
twice(1).map(left); // => [left(1), left(1)]
twice(1).map(right); // => [right(1), right(1)]
twice(0)
  .map(justPrism<number>)[1]
  ?.preview(just(1)); // => 1
twice(0)
  .map(nothingPrism<number>)[1]
  ?.getAll(just(1)); // => []
twice(0)
  .map(leftPrism<string, number>)[1]
  ?.preview(left('no')); // => 'no'
twice(0)
  .map(rightPrism<string, number>)[1]
  ?.preview(right(1)); // => 1
twice(7)
  .map(justOr<number>)[1]
  ?.get(nothing()); // => 7
twice(7)
  .map(rightOr<string, number>)[1]
  ?.get(left('no')); // => 7

type Lid = ADT<{ cork: { mm: number }; none: object }>;
const Lid = defineAdt<Lid>();
const lids: Lid[] = [{ mm: 30 }, { mm: 40 }].map(Lid.cork);
const handlers = { cork: ({ mm }: { mm: number }) => mm, none: () => 0 };

twice('_type' as const)
  .map(defineAdt<Lid, '_type'>)[1]
  ?.none(); // => { _type: 'none' }
lids.filter(Lid.cork.is).map(({ mm }) => mm); // => [30, 40]
lids.filter(refinement('cork')).map(({ mm }) => mm); // => [30, 40]
lids.map(match({ cork: ({ mm }) => mm, none: () => 0 })); // => [30, 40]
twice(handlers).map(match<Lid, typeof handlers>)[1]?.(Lid.none()); // => 0
lids.map(matchI)[1]?.(handlers); // => 40
lids.map(matchPI)[1]?.({ none: () => 0 }, () => 1); // => 1

const keys = twice('is' as const);
const open = { is: 'open' } as const;
keys.map(makeMatch)[1]?.({ open: () => 1 })(open); // => 1
keys.map(makeMatchP)[1]?.({}, () => 2)(open); // => 2
keys.map(makeMatchI)[1]?.(open)({ open: () => 3 }); // => 3
keys.map(makeMatchPI)[1]?.(open)({}, () => 4); // => 4
keys.map(makeMatchers)[1]?.[2](open)({ open: () => 5 }); // => 5
keys.map(makeRefinement)[1]?.('open')(open); // => true

const toggles = twice(toggle());
toggles.map(evaluate)[1]?.(true); // => false
toggles.map(print); // => twice(print(toggle()))
toggles
  .map((it) => JSON.stringify(it))
  .map(stateInjector.parse)
  .map(print); // => twice(print(toggle()))
twice('lid').map(lit).map(remove).map(evaluate)[1]?.({ lid: 1 }); // => {}
twice(stateInjector.types).map(injectorFrom).map(isInjectedBy)[1]?.(toggle()); // => true
twice([statePrinter]).map(interpreterFrom).map(interpretExpr)[1]?.(toggle()); // => print(toggle())

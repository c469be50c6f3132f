// Functions as callbacks of `map`, which also passes an index and the list, and of `reduce`.
import {
  descendants,
  err,
  fold,
  fromPath,
  getter,
  isOptic,
  lensesFor,
  ok,
  optic,
  partialGetter,
  setter,
} from '@optics/core';
import { compile } from '@optics/core/compile';
import { mkFun, mkFun2 } from '@optics/core/fn';
import { fromPlain } from '@optics/core/plain';
import { fromRamda, toRamda } from '@optics/core/ramda';
import { batch, lay, layOver } from '@optics/core/store';
import { integerText, numberText, optionalText } from '@optics/core/text';
import { getLens, toGetter } from '@optics/core/union';

type Jar = { grams: number; inner: Jar[] };
const jar: Jar = { grams: 5, inner: [] };
const jars = [jar, { grams: 7, inner: [jar] }];
const twice = <T>(value: T) => [value, value];
const gramsOf = (it: Jar) => it.grams;

twice(5).map(ok); // => [ok(5), ok(5)]
twice('empty').map(err); // => [err('empty'), err('empty')]
twice(0)
  .map(optic<Jar>)
  .map(isOptic); // => [true, true]
twice(0)
  .map(lensesFor<Jar>)[1]
  ?.grams.get(jar); // => 5
twice(['grams']).map(fromPath)[1]?.get(jar); // => 5
twice(gramsOf).map(getter)[1]?.get(jar); // => 5
twice((it: Jar) => ok(it.grams))
  .map(partialGetter)[1]
  ?.preview(jar); // => 5
twice((it: Jar) => it.inner)
  .map(fold)[1]
  ?.getAll(jar); // => []
twice((grams: number, it: Jar) => ({ ...it, grams }))
  .map(setter)[1]
  ?.set(1, jar); // => { grams: 1, inner: [] }
twice(optic<Jar>().focus('inner[*]')).map(descendants)[1]?.getAll(jar); // => [jar]

const grams = optic<Jar>().prop('grams');
jars.map(grams.get); // => [5, 7]
jars.map(grams.preview); // => [5, 7]
jars.map(grams.getAll); // => [[5], [7]]
jars.map(grams.tryGet); // => [ok(5), ok(7)]
jars.map(grams.set(1)).map(gramsOf); // => [1, 1]
jars.map(grams.modify((n) => n + 1)).map(gramsOf); // => [6, 8]
jars.map(optic<Jar>().focus('inner[0]').remove); // => [jar, { grams: 7, inner: [] }]
jars.map(compile(grams).get); // => [5, 7]
twice(grams).map(compile)[1]?.get(jar); // => 5
twice(grams).map(toRamda).map(fromRamda)[1]?.get(jar); // => 5
twice({ get: gramsOf, set: grams.set })
  .map(fromPlain<Jar, number>)[1]
  ?.preview(jar); // => 5

twice(gramsOf).map(mkFun)[1]?.(jar); // => 5
twice((a: number, b: number) => a + b).map(mkFun2)[1]?.(1, 2); // => 3

twice(0)
  .map(getLens<Jar>)[1]?.('grams')
  .get(jar); // => 5
jars.map(getLens<Jar>()('grams').get); // => [5, 7]
jars.map(toGetter)[1]?.('grams').get(); // => 7

['en', 'de'].map(numberText).map((text) => text.reverseGet(1.5)); // => ['1.5', '1,5']
['en', 'de'].map(integerText).map(optionalText)[1]?.preview(''); // => null
[1, 2].map(numberText('en').reverseGet); // => ['1', '2']
[1, 2].map(numberText('en').tryReverseGet); // => [ok('1'), ok('2')]

jars.map(lay)[1]?.get(); // => jars[1]
const store = lay(jar);
const source = { get: store.get, set: store.set, subscribe: () => () => undefined };
twice(source)
  .map(layOver<Jar>)[1]
  ?.get(); // => jar
twice(() => 1).map(batch); // => [1, 1]
twice(() => 1).map(store.batch); // => [1, 1]
twice(0).map(store.get); // => [jar, jar]
twice('grams' as const)
  .map(store.using)[1]
  ?.get(); // => 5

const weight = store.using('grams');
[1, 2].forEach(weight.set);
twice((n: number) => n * 3).forEach(weight.update);
weight.get(); // => 18

// The functions of `/pointfree` as callbacks of `map`, which also passes an index and the list.
import {
  add,
  always,
  any,
  concat,
  cons,
  dec,
  every,
  filter,
  first,
  flip,
  get,
  greaterThan,
  greaterThanEq,
  has,
  identity,
  inc,
  lens,
  lessThan,
  lessThanEq,
  map,
  matching,
  not,
  prepend,
  rest,
  sub,
  toggle,
  unless,
} from '@optics/core/pointfree';

const twice = <T>(value: T) => [value, value];
const isOdd = (n: number) => n % 2 === 1;

[1, 2].map(inc).map(dec).map(identity); // => [1, 2]
[true, false].map(toggle); // => [false, true]
twice(3).map(add)[1]?.(1); // => 4
twice(3).map(sub)[1]?.(3); // => 0
twice(3).map(always)[1]?.(); // => 3
twice(3).map(greaterThan)[1]?.(3); // => false
twice(3).map(greaterThanEq)[1]?.(3); // => true
twice(3).map(lessThan)[1]?.(3); // => false
twice(3).map(lessThanEq)[1]?.(3); // => true
twice((a: string) => (b: string) => a + b).map(flip)[1]?.('a')('b'); // => 'ba'

twice([1, 2]).map(first); // => [1, 1]
twice([1, 2]).map(rest); // => [[2], [2]]
twice([1, 0]).map(any); // => [true, true]
twice([1, 0]).map(every); // => [false, false]
twice([1]).map(concat)[1]?.([2]); // => [2, 1]
twice([1]).map(prepend)[1]?.([2]); // => [1, 2]
twice(1).map(cons)[1]?.([2]); // => [2, 1]

twice(isOdd).map(not)[1]?.(2); // => true
twice(isOdd).map(filter)[1]?.([1, 2]); // => [1]
twice(isOdd).map(map<number, boolean>)[1]?.([1, 2]); // => [true, false]
twice({ grams: 5 }).map(has<{ grams: number }>)[1]?.({ grams: 5 }); // => true
twice(isOdd)
  .map(matching)
  .map((odd) => get(odd)([1, 2])); // => [[1], [1]]
twice(isOdd)
  .map(unless)
  .map((even) => get(even)([1, 2])); // => [[2], [2]]
twice('grams' as const)
  .map(lens)
  .map((grams) => get(grams)({ grams: 5 })); // => [5, 5]
twice({ grams: 5 }).map(get('grams')); // => [5, 5]

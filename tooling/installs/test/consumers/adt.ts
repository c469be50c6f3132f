import { defineAdt, type ADT } from '@optics/adt';
import { optic } from '@optics/core';

type Glaze = ADT<{ bare: object; dipped: { coats: number } }>;
const Glaze = defineAdt<Glaze>();

// @ts-expect-error a case is missing
export const partial = () => Glaze.match({ bare: () => 0 });

const coats = optic<Glaze[]>().each().compose(Glaze.dipped.prism).prop('coats');
const found: number[] = coats.getAll([Glaze.bare(), Glaze.dipped({ coats: 2 })]);
console.log(found.join());

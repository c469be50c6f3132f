import { optic, OpticError, transform, type Lens } from '@optics/core';
import { compile } from '@optics/core/compile';
import { get } from '@optics/core/pointfree';
import { lay } from '@optics/core/store';

type Kiln = { shelves: { pots: number }[]; firing: { degrees: number } };
const kiln: Kiln = { shelves: [{ pots: 3 }], firing: { degrees: 900 } };
const degrees: Lens<Kiln, number> = optic<Kiln>().focus('firing.degrees');

// @ts-expect-error a traversal has no `get`
export const wrongKind = () => optic<Kiln>().focus('shelves[*].pots').get(kiln);
// @ts-expect-error there is no such key
export const wrongPath = () => optic<Kiln>().focus('firing.hours');

type PotId = string & { readonly brand: 'pot' };
type Shelf = number & { readonly brand: 'shelf' };
type Stock = { byId: Record<PotId, { fired: string }>; shelves: readonly { fired?: string }[] };
export const firedOf = (id: PotId): Lens<Stock, string> =>
  optic<Stock>().focus(`byId["${id}"].fired`);
export const shelfAt = (shelf: Shelf) => optic<Stock>().focus(`shelves[${shelf}].fired`);
export const dated = (stock: Stock): { shelves: readonly { fired?: Date }[] } =>
  transform(stock, 'shelves[*].fired?', (day) => new Date(day));

let sharesEngine = false;
try {
  compile(degrees).get(JSON.parse('{}'));
} catch (error) {
  sharesEngine = error instanceof OpticError;
}

const read: number = get('firing', 'degrees')(compile(degrees).set(1_200, kiln));
console.log(read, lay(kiln).focus(degrees).get(), sharesEngine);

import { optic, OpticError, type Lens } from '@optics/core';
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

let sharesEngine = false;
try {
  compile(degrees).get(JSON.parse('{}'));
} catch (error) {
  sharesEngine = error instanceof OpticError;
}

const read: number = get('firing', 'degrees')(compile(degrees).set(1_200, kiln));
console.log(read, lay(kiln).focus(degrees).get(), sharesEngine);

// The same, for a library that imports no root entry.
import { add, lit } from '@optics/alacarte/state';
import { numberText } from '@optics/core/text';

export const oneMore = add(lit(1));
export const kilos = numberText('en');

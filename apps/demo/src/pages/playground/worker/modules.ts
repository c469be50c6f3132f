import * as adt from '@optics/adt';
import * as merge from '@optics/core/merge';
import * as patch from '@optics/core/patch';
import * as pointfree from '@optics/core/pointfree';
import * as store from '@optics/core/store';

/** What code may import, beside `@optics/core`. */
export const MODULES: Readonly<Record<string, object>> = {
  '@optics/core/store': store,
  '@optics/core/pointfree': pointfree,
  '@optics/core/patch': patch,
  '@optics/core/merge': merge,
  '@optics/adt': adt,
};

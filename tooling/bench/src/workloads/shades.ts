import * as loaded from 'shades';

/** Node loads its CommonJS, which has all under `default`. A bundler loads its ES module. */
export const shades = { ...loaded, ...(Reflect.get(loaded, 'default') as object | undefined) };

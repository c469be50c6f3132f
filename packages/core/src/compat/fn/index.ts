export { getter as mkGetter } from '../../constructors/read-only.js';
export { lens as mkLens, setter as mkSetter } from '../../constructors/writable.js';
export { mkFun, mkFun2, type Fun, type Fun2 } from './fun.js';
export { mkPrism } from './mk-prism.js';

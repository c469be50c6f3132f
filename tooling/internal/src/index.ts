export { copyJson } from './copy-json.js';
export { describe, fail } from './fail.js';
export { isRecord } from './is-record.js';
export { printData } from './print-data.js';

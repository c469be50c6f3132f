// JSON Patch (RFC 6902), with its paths in JSON Pointer (RFC 6901).
export { applyPatch } from './apply/apply-patch.js';
export { diff } from './diff/diff.js';
export type { PatchOperation } from './operation.js';

// The part of the benchmark that needs no Node.
// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- ambient modules cannot be imported
/// <reference path="./untyped-peers.d.ts" />
import { traverse } from './workloads/collections.js';
import { modify, read } from './workloads/paths.js';

export { BY_HAND, formatTime, measure, OURS, warmUp } from './harness.js';

export const CORE_WORKLOADS = [read, modify, traverse];

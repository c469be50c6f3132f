export type { Refusal } from '../types/server.js';
export { readForm } from './read-form.js';

// Runs before any peer is loaded, since they look at these as they load.
import { JSDOM } from 'jsdom';

process.env.NODE_ENV = 'production';
const { window } = new JSDOM();
for (const name of ['window', 'document', 'navigator', 'HTMLElement'] as const) {
  Object.defineProperty(globalThis, name, { value: window[name], configurable: true });
}

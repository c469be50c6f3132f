import { cleanup, configure } from '@testing-library/react';
import { version } from 'react';
import { afterEach, expect } from 'vitest';

expect(version.split('.')[0]).toBe(process.env.REACT_MAJOR ?? '19');
Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
configure({ reactStrictMode: true });
afterEach(cleanup);

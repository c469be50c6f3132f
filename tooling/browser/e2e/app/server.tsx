import { renderToString } from 'react-dom/server';
import { pageOf } from './pages.js';

export const html = (name, props) => renderToString(pageOf(name, props));

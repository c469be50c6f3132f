import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Site } from './site/site.js';
import './site/theme.css';

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <Site />
  </StrictMode>,
);

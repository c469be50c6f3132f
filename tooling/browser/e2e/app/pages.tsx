import { StrictMode, useEffect } from 'react';
// The build points this at one file of pages.
import * as PAGES from 'pages';

function Ready({ onReady, children }) {
  useEffect(() => void onReady?.(), [onReady]);
  return children;
}

export function pageOf(name, props, onReady?) {
  const Page = PAGES[name];
  return (
    <StrictMode>
      <Ready onReady={onReady}>
        <Page {...props} />
      </Ready>
    </StrictMode>
  );
}

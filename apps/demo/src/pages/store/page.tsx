import type { ReactNode } from 'react';
import { DemoPage } from '../../ui/demo-page.js';
import { Sequencer } from './sequencer.js';
import sequencer from './sequencer.tsx?raw';
import './page.css';

export default function StorePage(): ReactNode {
  return (
    <DemoPage
      title="Store"
      lead="Every pad, name and counter here is its own subscriber, and flashes when it renders. A write visits only the subscribers on its path."
      sources={{ 'sequencer.tsx': sequencer }}
    >
      <Sequencer />
    </DemoPage>
  );
}

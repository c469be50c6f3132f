import type { ReactNode } from 'react';
import { DemoPage } from '../../ui/demo-page.js';
import { Board, LastChange } from './board/board.js';
import board from './board/board.tsx?raw';
import card from './board/card.tsx?raw';
import column from './board/column.tsx?raw';
import state from './board/state.ts?raw';
import { Sequencer } from './sequencer.js';
import sequencer from './sequencer.tsx?raw';
import './page.css';

export default function StorePage(): ReactNode {
  return (
    <DemoPage
      title="Store"
      lead="Every card and pad here is its own subscriber, and flashes when it renders. The board is saved in this browser, so it survives a reload and follows you into a second tab. Undo takes back only what was done in this one. It shows in the Redux DevTools too."
      sources={{
        'state.ts': state,
        'board.tsx': board,
        'column.tsx': column,
        'card.tsx': card,
        'sequencer.tsx': sequencer,
      }}
      wide={<Board />}
    >
      <LastChange />
      <Sequencer />
    </DemoPage>
  );
}

import { AppRouterCacheProvider } from '@mui/material-nextjs/v15-appRouter';
import type { ReactNode } from 'react';
import './styles.css';

export const metadata = { title: 'Checkout', icons: 'data:,' };

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body>
        <AppRouterCacheProvider>
          <main>
            <h1>Checkout</h1>
            <p>
              Nothing is charged, and only this browser keeps what you enter. To be refused, order
              four leather palms, or pay with a card number that ends in 0000.
            </p>
            {children}
          </main>
        </AppRouterCacheProvider>
      </body>
    </html>
  );
}

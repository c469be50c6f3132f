import type { ReactNode } from 'react';

export default function Joined(): ReactNode {
  return <h1>You have joined</h1>;
}

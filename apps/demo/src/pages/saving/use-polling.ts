import { useEffect, useState } from 'react';
import { getTrip, type Name } from './server.js';
import type { Trip } from './trip.js';

/** Stands in for a query library. Its answers may come in any order. */
export function usePolling(name: Name): Trip | undefined {
  const [trip, setTrip] = useState<Trip>();
  useEffect(() => {
    const timer = setInterval(
      () => void getTrip(name).then(setTrip, () => undefined),
      700,
    );
    return () => clearInterval(timer);
  }, [name]);
  return trip;
}

// When a write fails while later ones overlap it, each of them and the failed one must be adjusted.
// Say A sets 0 to 1, and B sets 1 to 2. If A fails, B becomes "0 to 2", and A has nothing left to undo.
import { sameData } from '@optics/core/keys';
import { changeAt, valueIn, withValue } from './places.js';
import { revertValue, type Write } from './write.js';

export function rebase(later: Write, failed: Write): void {
  const { lens } = later;
  const failure = changeAt(lens, failed.states);
  if (lens.isSame(failure.before, failure.after)) return;

  const { before: start, after: end } = changeAt(lens, later.states);
  const isSamePlace = lens.placeId === failed.lens.placeId;
  // A write of the value that was showing already, as by a double click, still means that value.
  const isRepeat = isSamePlace && sameData(start, end);
  const cleanStart = revertValue(failure, start);
  const cleanEnd = isRepeat ? end : revertValue({ before: cleanStart, after: start }, end);

  // The later write no longer starts from the failed one, so its own failure cannot bring that back.
  later.states = {
    before: withValue(later.states.before, lens, cleanStart),
    after: withValue(later.states.after, lens, cleanEnd),
  };

  // The failed write gives up what the later one has overwritten. But what it created goes whole.
  const isInside = !isSamePlace && lens.placeId.startsWith(failed.lens.placeId);
  const goesWhole = isInside && valueIn(failed.states.before, failed.lens) == null;
  failed.states = {
    before: goesWhole ? failed.states.before : withValue(failed.states.before, lens, cleanEnd),
    after: withValue(failed.states.after, lens, end),
  };
}

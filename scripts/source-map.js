// Moves the columns of a source map. It uses no library, because it also runs in an install from
// git, where the root's dependencies may be absent.
const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
/** A digit holds five bits of a number, lowest first. From this one on, another digit follows. */
const CONTINUED = 32;

function decode(segment) {
  const numbers = [];
  let bits = 0;
  let weight = 1;
  for (const character of segment) {
    const digit = DIGITS.indexOf(character);
    bits += (digit % CONTINUED) * weight;
    weight *= CONTINUED;
    if (digit < CONTINUED) {
      // The lowest bit is the sign.
      numbers.push(bits % 2 ? -(bits >> 1) : bits >> 1);
      bits = 0;
      weight = 1;
    }
  }
  return numbers;
}

function encode(number) {
  let bits = Math.abs(number) * 2 + (number < 0 ? 1 : 0);
  let text = '';
  for (; bits >= CONTINUED; bits = Math.floor(bits / CONTINUED)) {
    text += DIGITS[CONTINUED + (bits % CONTINUED)];
  }
  return text + DIGITS[bits];
}

/**
 * The `mappings` after edits that added and removed no line. `inOutput` and each of `inSources`
 * take a line and a column from before the edits, and give the column after them.
 */
export function moveColumns(mappings, inOutput, inSources) {
  // Each number is a distance from the segment before. Only the output's column restarts on a line.
  const original = { source: 0, line: 0, column: 0, moved: 0 };

  function moveLine(segments, line) {
    const output = { column: 0, moved: 0 };
    const moveSegment = (segment) => {
      const steps = decode(segment);
      output.column += steps[0];
      steps[0] = inOutput(line, output.column) - output.moved;
      output.moved += steps[0];
      if (steps.length > 1) {
        original.source += steps[1];
        original.line += steps[2];
        original.column += steps[3];
        steps[3] = inSources[original.source](original.line, original.column) - original.moved;
        original.moved += steps[3];
      }
      return steps.map(encode).join('');
    };
    return segments && segments.split(',').map(moveSegment).join(',');
  }

  return mappings.split(';').map(moveLine).join(';');
}

// Splits the first segment off path text, by the grammar of `path/parse.ts`.
import type { IsPattern } from './spelling.js';

/** `Name` is the key or the digits, and `Text` the whole segment as it is spelled. */
export interface Segment<Type, Name, Text extends string, Rest> {
  type: Type;
  name: Name;
  text: Text;
  rest: Rest;
}

type Malformed = Segment<'malformed', '', '', ''>;

type NonZeroDigit = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

/** A canonical index, or the `${number}` that a template literal leaves in its place. */
type IsIndex<Text> = Text extends `${number}`
  ? IsPattern<Text> extends true
    ? true
    : Text extends '0' | (`${bigint}` & `${NonZeroDigit}${string}`)
      ? true
      : false
  : false;

type Named<Name extends string, Rest> = Name extends '' | `${string}]${string}`
  ? Malformed
  : Segment<IsIndex<Name> extends true ? 'index' : 'key', Name, `.${Name}`, Rest>;

type UpToMark<
  Text extends string,
  Rest extends string,
> = Text extends `${infer Name}?${infer After}`
  ? Named<Name, `?${After}${Rest}`>
  : Named<Text, Rest>;

type UpToBracket<
  Text extends string,
  Rest extends string,
> = Text extends `${infer Name}[${infer After}`
  ? UpToMark<Name, `[${After}${Rest}`>
  : UpToMark<Text, Rest>;

/** Most names are no index and end at a dot, and this spares them the full split. */
type Unusual = '' | `${number}` | `${string}${'[' | ']' | '?'}${string}`;

type BareName<Text extends string> = Text extends `${infer Name}.${infer After}`
  ? Name extends Unusual
    ? UpToBracket<Name, `.${After}`>
    : Segment<'key', Name, `.${Name}`, `.${After}`>
  : UpToBracket<Text, ''>;

type Bracketed<Text> = Text extends `"${infer Key}"]${infer Rest}`
  ? Segment<'key', Key, `["${Key}"]`, Rest>
  : Text extends `*]${infer Rest}`
    ? Segment<'each', '*', '[*]', Rest>
    : Text extends `${infer Digits}]${infer Rest}`
      ? IsIndex<
          Digits extends `-${infer Size}` ? (Size extends '0' ? '' : Size) : Digits
        > extends true
        ? Segment<'index', Digits, `[${Digits}]`, Rest>
        : Malformed
      : Malformed;

export type FirstSegment<Path> = Path extends `.${infer Text}`
  ? Text extends `[${infer Inner}`
    ? Bracketed<Inner>
    : BareName<Text>
  : Path extends `[${infer Text}`
    ? Bracketed<Text>
    : Path extends `?${infer Rest}`
      ? Segment<'defined', '?', '?', Rest>
      : Malformed;

/** A path may leave out the dot before its first name. This puts it back. */
export type Dotted<Path extends string> = Path extends '' | `${'.' | '[' | '?'}${string}`
  ? Path
  : `.${Path}`;

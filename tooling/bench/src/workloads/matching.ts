import { match } from '@optics/adt';
import { match as adtMatch } from 'ts-adt';
import { match as patternMatch } from 'ts-pattern';
import { byHand, MANY_SHAPES, OURS, type Contender, type Workload } from '../harness.js';
import { inTurn, keyFor, parsed } from './data.js';

interface Member {
  _type: string;
  n: number;
}

function matchByHand({ _type, n }: Member): number {
  switch (_type) {
    case 'v0':
      return n;
    case 'v1':
      return n + 1;
    case 'v2':
      return n + 2;
    default:
      return n + 3;
  }
}

/** Four functions, as in a real match. V8 would inline four closures of one, which no user sees. */
const HANDLERS: readonly ((member: Member) => number)[] = [
  ({ n }) => n,
  ({ n }) => n + 1,
  ({ n }) => n + 2,
  ({ n }) => n + 3,
];

export const matching: Workload = {
  title: 'Match one of 4 variants',
  size: 4,
  warmUp: { variants: MANY_SHAPES, size: 4 },
  setUp(_, variant) {
    const cases = HANDLERS.map(
      (handler, index) => [keyFor(`v${index}`, variant), handler] as const,
    );
    const members = parsed(
      cases.map(([_type]) => ({ _type, n: 1, [keyFor('extra', variant)]: 0 })),
    );
    const handlers = Object.fromEntries(cases);
    const cycling =
      (run: (member: Member) => unknown): Contender =>
      (turn) =>
        run(inTurn(members, turn));
    interface Chain {
      with(pattern: object, handler: (member: Member) => number): Chain;
      run(): unknown;
    }
    return {
      ...byHand(variant, cycling(matchByHand)),
      [OURS]: cycling(match<Member, typeof handlers>(handlers)),
      'ts-adt': cycling(adtMatch<Member, typeof handlers>(handlers)),
      'ts-pattern': cycling((member) =>
        cases
          .reduce(
            (chain, [_type, handler]) => chain.with({ _type }, handler),
            patternMatch(member) as unknown as Chain,
          )
          .run(),
      ),
    };
  },
};

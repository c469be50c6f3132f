import { match } from '@optics/adt';
import { match as adtMatch } from 'ts-adt';
import { match as patternMatch } from 'ts-pattern';
import { BY_HAND, MANY_SHAPES, OURS, type Workload } from '../harness.js';
import { keyFor, parsed, times } from './data.js';

interface Member {
  _type: string;
  n: number;
}

function byHand({ _type, n }: Member): number {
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

export const matching: Workload = {
  title: 'Match one of 4 variants',
  sizes: [4, 40],
  warmUp: { variants: MANY_SHAPES, size: 4 },
  setUp(size, variant) {
    const cases = times(
      size,
      (index) => [keyFor(`v${index}`, variant), (member: Member) => member.n + index] as const,
    );
    const members = parsed(
      cases.map(([_type]) => ({ _type, n: 1, [keyFor('extra', variant)]: 0 })),
    );
    const handlers = Object.fromEntries(cases);
    // Each contender goes round the members on its own.
    const cycling = (run: (member: Member) => unknown): (() => unknown) => {
      let next = 0;
      return () => run(members[next++ % size] as Member);
    };
    interface Chain {
      with(pattern: object, handler: (member: Member) => number): Chain;
      run(): unknown;
    }
    return {
      ...(!variant && size === 4 && { [BY_HAND]: cycling(byHand) }),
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

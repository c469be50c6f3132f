// The results as Markdown.
import { BUDGETS, isPeer, ratioOf } from './budgets.js';
import { GROUPS, TITLES, type Group } from './groups.js';
import { BY_HAND, OURS, type Times } from './harness.js';

/** The figures from one run, by the name of the workload. */
export type Run = Readonly<Record<string, Times>>;

type Format = (figure: number) => string;
type Table = string[][];
type Measured = readonly (readonly [title: string, times: Times])[];

const median = (figures: number[]): number =>
  figures.toSorted((a, b) => a - b)[Math.floor(figures.length / 2)] as number;

/** What each run measured of a workload. It is empty for one that was left out. */
const samplesOf = (runs: readonly Run[], workload: string): Times[] =>
  runs.map((run) => run[workload]).filter((times) => times !== undefined);

const medianTimes = (samples: Times[]): Times =>
  Object.fromEntries(
    Object.keys(samples[0] ?? {}).map((name) => [
      name,
      median(samples.map((times) => times[name] as number)),
    ]),
  );

function markdown(title: string, [head = [], ...rows]: Table): string {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  return `### ${title}\n\n${lines.join('\n')}\n`;
}

/** A row for each contender, with the peers last, and a column for each workload. */
function byContender(measured: Measured, format: Format): Table {
  const names = [...new Set(measured.flatMap(([, times]) => Object.keys(times)))];
  const cell = (time: number | undefined): string => (time === undefined ? '' : format(time));
  return [
    ['', ...measured.map(([title]) => title)],
    ...[...names.filter((name) => !isPeer(name)), ...names.filter(isPeer)].map((name) => [
      name,
      ...measured.map(([, times]) => cell(times[name])),
    ]),
  ];
}

/** A row for each workload, with its peers in one cell. */
function byWorkload(measured: Measured, format: Format): Table {
  const peersIn = (times: Times): string =>
    Object.entries(times)
      .filter(([name]) => isPeer(name))
      .map(([name, time]) => `${name} ${format(time)}`)
      .join('; ');
  return [
    ['', BY_HAND, OURS, 'Peers'],
    ...measured.map(([title, times]) => [
      title,
      times[BY_HAND] === undefined ? '' : format(times[BY_HAND]),
      format(times[OURS] as number),
      peersIn(times),
    ]),
  ];
}

function groupTable(
  { title, workloads, ownPeers }: Group,
  runs: readonly Run[],
  format: Format,
): string[] {
  const measured = Object.entries(workloads).flatMap(([name, workload]) => {
    const samples = samplesOf(runs, name);
    return samples.length > 0 ? [[workload.title, medianTimes(samples)] as const] : [];
  });
  if (measured.length === 0) return [];
  return [markdown(title, (ownPeers ? byWorkload : byContender)(measured, format))];
}

export const groupTables = (runs: readonly Run[], format: Format): string =>
  GROUPS.flatMap((group) => groupTable(group, runs, format)).join('\n');

const formatRatio = (ratio: number): string => ratio.toFixed(ratio < 0.1 ? 3 : 2);

export function budgetTable(runs: readonly Run[]): string {
  const rows = BUDGETS.flatMap((budget): Table => {
    const { workload, ours, against, allowed } = budget;
    const ratios = samplesOf(runs, workload).map((times) => ratioOf(budget, times));
    if (ratios.length === 0) return [];
    const ratio = median(ratios);
    const title = TITLES.get(workload) ?? workload;
    return [
      [
        ours ? `${title}${ours.slice(OURS.length)}` : title,
        against,
        String(allowed),
        formatRatio(ratio),
        `${formatRatio(Math.min(...ratios))} to ${formatRatio(Math.max(...ratios))}`,
        ratio <= allowed ? 'met' : '**missed**',
      ],
    ];
  });
  return markdown('Budgets', [['Workload', 'Against', 'Allowed', 'Median', 'Range', ''], ...rows]);
}

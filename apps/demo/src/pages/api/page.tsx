import type { ReactNode } from 'react';
import type { Declared } from 'virtual:api';
import { Code } from '../../ui/code.js';
import { Markdown } from '../../ui/markdown.js';
import { ReadingPage } from '../../ui/reading-page.js';
import { membersIn } from './members.js';
import { PAGES } from './pages.js';
import './page.css';

const anchorsIn = (type: string, declaration: string): Map<number, string> =>
  new Map(membersIn(declaration).map(({ name, line }) => [line, `${type}.${name}`]));

const Declaration = ({
  name,
  summary,
  examples,
  declaration,
}: Declared): ReactNode => (
  <>
    <h3 id={name}>
      <code>{name}</code>
    </h3>
    <Markdown text={summary.replace(/\{@link (\w+)\s*\}/g, '`$1`')} />
    {declaration && (
      <Code text={declaration} anchors={anchorsIn(name, declaration)} />
    )}
    {examples.map((example) => (
      <div key={example} className="example">
        Example
        <Code text={example} />
      </div>
    ))}
  </>
);

function EntryPoint(page: (typeof PAGES)[number]): ReactNode {
  const groups = Object.entries({
    Values: page.exports.filter(({ isValue }) => isValue),
    Types: page.exports.filter(({ isValue }) => !isValue),
    'Types that these refer to, not exported': page.helpers,
  }).filter(([, members]) => members.length > 0);

  return (
    <>
      <h1>@optics/{page.name}</h1>
      <nav className="row export-index" aria-label="Exports">
        {page.exports.map(({ name }) => (
          <a key={name} href={`#/api/${page.path}/${name}`}>
            {name}
          </a>
        ))}
      </nav>
      {groups.map(([title, members]) => (
        <section key={title} className="declarations">
          <h2>{title}</h2>
          {members.map((member) => (
            <Declaration key={member.declaration + member.name} {...member} />
          ))}
        </section>
      ))}
    </>
  );
}

export default function ApiPage({
  rest,
}: {
  readonly rest: readonly string[];
}): ReactNode {
  return (
    <ReadingPage base="api" label="Entry points" pages={PAGES} rest={rest}>
      {(page) => <EntryPoint {...page} />}
    </ReadingPage>
  );
}

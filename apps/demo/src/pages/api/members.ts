export interface Member {
  readonly name: string;
  readonly summary: string;
  /** The line of the declaration that it starts on, from 0. */
  readonly line: number;
}

/** The compiler prints each member of a type on a new line, indented once, below its comment. */
const MEMBER =
  /^(?: {4}\/\*\*((?:(?!\*\/)[^])*)\*\/\n)? {4}(?:readonly )?([a-z]\w*)\??[<(:]/gim;

/** The methods and properties in the declaration of a type. Of overloads, it gives the first. */
export function membersIn(declaration: string): Member[] {
  if (!/^(interface|type|(abstract )?class) /.test(declaration)) return [];
  const members = new Map<string, Member>();
  for (const match of declaration.matchAll(MEMBER)) {
    const [whole, comment = '', name = ''] = match;
    if (members.has(name)) continue;
    const line =
      declaration.slice(0, match.index + whole.length).split('\n').length - 1;
    const [text = ''] = comment.replace(/^\s*\*/gm, '').split('@example');
    members.set(name, { name, summary: text.trim(), line });
  }
  return [...members.values()];
}

/**
 * The programs in a Markdown page. A block that starts with an import starts a program, and any
 * other block continues the one before it.
 */
export function programsInMarkdown(text) {
  const programs = [];
  for (const [, code] of text.matchAll(/^```tsx?\n(.*?)^```$/gms)) {
    if (code.startsWith('import ') || programs.length === 0) programs.push(code);
    else programs[programs.length - 1] += code;
  }
  return programs;
}

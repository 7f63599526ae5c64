// VitePress and its plugins read an info string too, and know nothing of lexer options.
import type { MarkdownIt } from '@fencelight/adapters/markdown-it/plugin';

const LANGUAGE = /^[\w+#.-]*/;
const OPTIONS = /(?<=^[\w+#.-]+)\((?:"[^"]*"|'[^']*'|\([^()]*\)|[^()"'])*\)/;
/** Deep enough for a label such as `[app/[[...slug]].js]`. */
const BRACKETS = String.raw`\[(?:[^[\]]|\[(?:[^[\]]|\[[^[\]]*\])*\])*\]`;
/** Brackets are a label unless they are in a string, a marked `/word/` or a value such as `hl_lines=[1,2]`. */
const PIECE = new RegExp(String.raw`"[^"]*"|'[^']*'|\s/[^/]*/|=\s*${BRACKETS}|(${BRACKETS})`, 'g');

export const languageOf = (info: string): string => LANGUAGE.exec(info)?.[0] ?? '';

/** Options with a mistake in them have no sure end. */
export function withoutOptions(info: string): string {
  return info.replace(OPTIONS, '').replace(/(?<=^[\w+#.-]+)\(\S*/, '');
}

/** Takes the `[label]` out of an info string. */
export function splitLabel(info: string): { label: string; rest: string } {
  const found = [...info.matchAll(PIECE)].find((piece) => piece[1]);
  if (!found) return { label: '', rest: info };
  return {
    label: found[0],
    rest: `${info.slice(0, found.index).trim()} ${info.slice(found.index + found[0].length).trim()}`.trim(),
  };
}

/** Plugins take any brackets for a title, so those of `py(hl_lines=[1])` become references, which only we read. */
export function hideLists(md: MarkdownIt): void {
  const hidden = (options: string): string => options.replaceAll('[', '&#91;').replaceAll(']', '&#93;');
  md.core.ruler.before('fencelight', 'fencelight_lists', ({ tokens }) => {
    for (const token of tokens) if (token.type === 'fence') token.info = token.info.trim().replace(OPTIONS, hidden);
  });
}

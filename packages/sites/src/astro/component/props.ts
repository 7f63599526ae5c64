// Published as source beside Code.astro, which the site compiles, so it imports nothing.

/** Words, a pattern, a line, or ranges of lines such as `{ range: '2-4', label: 'A' }`. */
type Mark = string | RegExp | number | { readonly range: string; readonly label?: string | undefined };

export interface CodeProps {
  readonly code: string;
  /** A language, with any options: `php(startinline=True)`. */
  readonly lang?: string | undefined;
  /** What would follow the language in a fence. */
  readonly meta?: string | undefined;
  readonly title?: string | undefined;
  readonly frame?: 'auto' | 'code' | 'terminal' | 'none' | undefined;
  readonly mark?: Mark | readonly Mark[] | undefined;
  readonly ins?: Mark | readonly Mark[] | undefined;
  readonly del?: Mark | readonly Mark[] | undefined;
  readonly wrap?: boolean | null | undefined;
  /** For a `div` around the block. */
  readonly class?: string | undefined;
}

const quoted = (text: string): string => (text.includes('"') && !text.includes("'") ? `'${text}'` : `"${text}"`);

function markOf(mark: Mark): string {
  if (typeof mark === 'string') return quoted(mark);
  if (typeof mark === 'number') return `{${mark}}`;
  if (mark instanceof RegExp) return `/${mark.source}/`;
  return `{${mark.label ? `${quoted(mark.label)}:` : ''}${mark.range}}`;
}

/** The info string of a fence that says the same as the props. */
export function infoOf(props: CodeProps): string {
  const { lang, meta, title, frame, wrap } = props;
  const marks = (['mark', 'ins', 'del'] as const).flatMap((kind) =>
    [props[kind] ?? []].flat().map((mark) => `${kind}=${markOf(mark)}`),
  );
  const words = [lang, meta, title && `title=${quoted(title)}`, frame && `frame="${frame}"`, ...marks, wrap && 'wrap'];
  return words.filter(Boolean).join(' ');
}

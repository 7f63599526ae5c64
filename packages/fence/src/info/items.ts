/** One item of meta: `key`, `key=value` or a value alone. */
export interface Item {
  /** In lower case. */
  readonly key: string;
  readonly form: 'none' | 'bare' | 'quoted' | 'slashed' | 'braces' | 'brackets';
  /** Without its quotes, slashes or brackets. */
  readonly value: string;
  /** What follows a closing slash: `2-3`. */
  readonly suffix?: string;
  /** What follows that, after `#`. */
  readonly id?: string;
}

/** Brackets nest only so deep, so that unclosed ones are not searched to the end again and again. */
function nested(open: string, close: string, depth: number): string {
  const inner = depth > 1 ? `|${nested(open, close, depth - 1)}` : '';
  return `${open}(?:[^${open}${close}"]|"[^"]*"${inner})*${close}`;
}

const SEPARATORS = /[\s,]*/y;
const KEY = /(:?[A-Za-z][\w-]*)(\s*=(?:\s*(?=["'“”{[]))?|(?=[\s,{:]|$))/y;
const BRACES = new RegExp(nested('\\{', '\\}', 3), 'y');
const BRACKETS = new RegExp(nested('\\[', '\\]', 3), 'y');
// Markdown has already undone `\"`, so a quote closes only where the item can end.
const QUOTED = /"((?:[^"]|"(?![\s,{[]|$))*)"|'((?:[^']|'(?![\s,{[]|$))*)'|[“”]([^“”]*)[“”]/y;
const SLASHED = /\/((?:\\.|[^\\](?<![\s=]\/(?!\s|$)))+?)\/(\d[\d,-]*)?(?:#([\w-]+))?(?=\s|$)/y;

/** Splits meta into items. In an attribute list a comma also ends a bare value. */
export function readItems(meta: string, inList: boolean): Item[] {
  const bare = inList ? /[^\s,]*/y : /\S*/y;
  const items: Item[] = [];
  let at = 0;
  let unclosedSlash = false;

  function read(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at;
    const found = pattern.exec(meta);
    if (found) at = pattern.lastIndex;
    return found;
  }

  /** A search ends at the next slash after a blank or `=`. If it fails, so would one from any slash before that. */
  function readSlashed(): RegExpExecArray | null {
    if (unclosedSlash && !/[\s=]/.test(meta[at - 1])) return null;
    const found = read(SLASHED);
    unclosedSlash = found === null;
    return found;
  }

  function value(key: string): Item {
    let found = read(QUOTED);
    if (found) return { key, form: 'quoted', value: (found[1] ?? found[2] ?? found[3]).replace(/\\(["'])/g, '$1') };
    found = read(BRACES) ?? read(BRACKETS);
    if (found) return { key, form: found[0][0] === '{' ? 'braces' : 'brackets', value: found[0].slice(1, -1) };
    found = meta[at] === '/' && /^(?:mark|ins|del|)$/.test(key) ? readSlashed() : null;
    if (found) return { key, form: 'slashed', value: found[1], suffix: found[2], id: found[3] };
    return { key, form: 'bare', value: read(bare)?.[0] ?? '' };
  }

  for (read(SEPARATORS); at < meta.length; read(SEPARATORS)) {
    const [, name = '', equals] = read(KEY) ?? [];
    const key = name.toLowerCase();
    const hasValue = key === '' || equals !== '' || (key === 'showlinenumbers' && meta[at] === '{');
    items.push(hasValue ? value(key) : { key, form: 'none', value: '' });
  }
  return items;
}

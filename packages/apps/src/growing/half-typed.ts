// The end of a growing block may be the start of something that will not be shown. To show it would be a flicker.

const OPENER = String.raw`(?:^|[ \t]+)(?:\{?/\*+|//+|#+|<!--|--|;+|%+)[ \t]*`;
const NOTATION = String.raw`\[!(?:c(?:o(?:d(?:e(?: [^\]]*)?)?)?)?)?`;
const DIRECTIVE = 'highlight-(?!(?:next-line|line|start|end)$)[a-z-]*';
/** A comment that must be closed, and has only a notation so far. */
const UNCLOSED = String.raw`[ \t]*(?:\{?/\*+|<!--)[ \t]*(?:\[!code [^\]]*\]|highlight-[a-z-]*)[ \t]*[*-]*|[ \t]*\{/\*[ \t]*\[!code [^\]]*\][ \t]*\*/`;
const CLOSING_FENCE = '^ {0,3}(?:`{1,2}|~{1,2})';
const HALF_TYPED = `${OPENER}(?:\\[|${NOTATION}|${DIRECTIVE})|[ \\t]*${NOTATION}|${UNCLOSED}|${CLOSING_FENCE}`;
/** What is more often plain code. */
const FIRST_SIGNS = String.raw`${OPENER}(?:h(?:i(?:g(?:h(?:l(?:i(?:g(?:ht?)?)?)?)?)?)?)?)?|(?:^|[ \t]+)(?:\{/?|/|-|<(?:!-?)?)|[ \t]+`;

const LIKELY = new RegExp(`(?:${HALF_TYPED})$`);
const POSSIBLE = new RegExp(`(?:${HALF_TYPED}|${FIRST_SIGNS})$`);
/** Every match has one of these, and most lines have none, which is far quicker to see. */
const TELLTALE = /\[!|highlight-|(?:^|[ \t])(?:[/*#;%<!{`~-]+[ \t]*(?:\[|h[a-z]*)?)?$/;
const LONGEST = 256;

/** Code without a half-typed notation or closing fence. If more `isSure` to come, even their first signs wait. */
export function withoutHalfTyped(code: string, isSure: boolean): string {
  // Markdown gives a newline to a last line that is not finished.
  const end = code.length - Number(code.endsWith('\n'));
  const recent = code.slice(Math.max(end - LONGEST, 0), end);
  const line = recent.slice(recent.lastIndexOf('\n') + 1);
  const found = TELLTALE.test(line) && (isSure ? POSSIBLE : LIKELY).exec(line);
  return found ? code.slice(0, end - found[0].length) : code;
}

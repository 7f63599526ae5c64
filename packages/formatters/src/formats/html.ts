import { isTokenType, type OptionValues, tokenClass } from '@fencelight/core';
import { type Theme, themeCss } from '@fencelight/themes';
import { defineFormat } from '../formatter.js';
import { FULL, HL_LINES, LINENOSTART, LINENOSTEP, lineTest, NOWRAP, TITLE } from '../shared/options.js';
import { NO_TAGS, nest, painter, type Tags } from '../shared/paint.js';
import { escapeHtml, lines, longName } from '../shared/text.js';
import { definitionLinks } from './html-ctags.js';

const OPTIONS = {
  nowrap: NOWRAP,
  full: FULL,
  title: TITLE,
  cssfile: { type: 'string', default: '', description: 'The stylesheet that a whole document links to.' },
  noclobber_cssfile: { type: 'boolean', default: false, description: 'The command keeps a cssfile that exists.' },
  noclasses: { type: 'boolean', default: false, description: 'Write inline styles.' },
  classprefix: { type: 'string', default: '', description: 'The prefix of token classes.' },
  cssclass: { type: 'string', default: 'highlight', description: 'The class of the div.' },
  cssstyles: { type: 'string', default: '', description: 'The style of the div.' },
  prestyles: { type: 'string', default: '', description: 'The style of the pre.' },
  nobackground: { type: 'boolean', default: false, description: 'Leave out the background.' },
  linenos: {
    type: 'choice',
    choices: ['table', 'inline', 'true', 'yes', 'on', '1', 'false', 'no', 'off', '0'],
    default: 'false',
    description: 'Number the lines.',
  },
  linenostart: LINENOSTART,
  linenostep: LINENOSTEP,
  linenospecial: { type: 'integer', default: 0, min: 0, description: 'Mark every nth number.' },
  hl_lines: HL_LINES,
  lineanchors: { type: 'string', default: '', description: 'The prefix of an anchor for each line.' },
  linespans: { type: 'string', default: '', description: 'The prefix of a span for each line.' },
  anchorlinenos: { type: 'boolean', default: false, description: 'Write line numbers as links.' },
  lineseparator: { type: 'string', default: '\n', description: 'The end of each line.' },
  filename: { type: 'string', default: '', description: 'The name above the code.' },
  wrapcode: { type: 'boolean', default: false, description: 'Wrap the code in <code>.' },
  ctags: { type: 'string', default: '', description: 'The text of a ctags file; the command reads it from tagsfile.' },
  tagurlformat: { type: 'string', default: '', description: 'The URL of a file that defines a name.' },
  debug_token_types: { type: 'boolean', default: false, description: 'Show token types as titles.' },
} as const;

type HtmlOptions = OptionValues<typeof OPTIONS>;

/** An element's tags. Empty attributes are left out. */
function tags(name: string, attributes: Record<string, string | false> = {}): Tags {
  const written = Object.entries(attributes).map(([key, value]) => (value ? ` ${key}="${escapeHtml(value)}"` : ''));
  return [`<${name}${written.join('')}>`, `</${name}>`];
}

const within = ([open, close]: Tags, html: string): string => open + html + close;
const declarations = (...list: (string | false)[]): string => list.filter(Boolean).join('; ');

function tokenTags(type: string, { noclasses, classprefix, debug_token_types }: HtmlOptions, theme: Theme): Tags {
  const look = noclasses ? theme.css(type) : tokenClass(type).replace(/\S+/g, (name) => classprefix + name);
  if (!look) return NO_TAGS;
  return tags('span', { [noclasses ? 'style' : 'class']: look, title: debug_token_types && longName(type) });
}

function numberCss(theme: Theme, special: boolean): string {
  return declarations(
    `color: ${theme.muted}`,
    special && `background-color: ${theme.marks.highlight}`,
    'padding: 0 5px',
  );
}

/** The numbers of `count` lines, all of one width. */
function lineNumbers(count: number, options: HtmlOptions, theme: Theme): string[] {
  const { linenostart, linenostep, linenospecial } = options;
  const width = String(linenostart + count - 1).length;
  return Array.from({ length: count }, (_, i) => {
    const number = linenostart + i;
    const shown = number % linenostep === 0;
    const special = number % linenospecial === 0;
    const inline = options.linenos === 'inline';
    const name = inline ? (special ? 'linenos special' : 'linenos') : special ? 'special' : 'normal';
    const span = tags('span', options.noclasses ? { style: numberCss(theme, special) } : { class: name });
    const link = options.anchorlinenos && tags('a', { href: `#${options.lineanchors || options.linespans}-${number}` });
    return within(inline ? nest(link, span) : nest(span, shown && link), String(shown ? number : '').padStart(width));
  });
}

/** The code with what each line gets: its number, mark, anchor, span and separator. */
function lineWriter(options: HtmlOptions, theme: Theme, numbered: boolean): (code: string) => string {
  const { nowrap, lineanchors, linespans, lineseparator } = options;
  const inline = options.linenos === 'inline' && !nowrap;
  if (!inline && !lineanchors && !linespans && options.hl_lines.length === 0 && lineseparator === '\n') {
    return (code) => code;
  }
  const isMarked = lineTest(options.hl_lines);
  const mark = tags(
    'span',
    options.noclasses ? { style: `background-color: ${theme.marks.highlight}` } : { class: 'hll' },
  );
  // A line break is the only markup that an option may insert.
  const separator = /^\s*<br ?\/?>\s*$/.test(lineseparator) ? lineseparator : escapeHtml(lineseparator);
  return (code) => {
    const all = lines(code);
    const numbers = inline ? lineNumbers(all.length, options, theme) : [];
    const written = all.map((line, i) => {
      const html = within(isMarked(i + 1) ? mark : NO_TAGS, (numbers[i] ?? '') + line + separator);
      if (nowrap) return html;
      const number = options.linenostart + i;
      const id = `${lineanchors}-${number}`;
      const anchor = lineanchors && within(tags('a', { id, name: id, href: !numbered && `#${id}` }), '');
      return within(linespans ? tags('span', { id: `${linespans}-${number}` }) : NO_TAGS, anchor + html);
    });
    return written.join('');
  };
}

/** The stylesheet of a whole document. */
export function documentCss(
  { classprefix, nobackground }: Pick<HtmlOptions, 'classprefix' | 'nobackground'>,
  theme: Theme,
): string {
  return `pre { line-height: 125% }
.linenos .normal, span.linenos { ${numberCss(theme, false)} }
.linenos .special, span.linenos.special { ${numberCss(theme, true)} }
${themeCss(theme, { selector: 'body', classprefix, nobackground })}`;
}

function documentTags(options: HtmlOptions, theme: Theme): Tags {
  const { title, cssfile } = options;
  const styles = cssfile
    ? tags('link', { rel: 'stylesheet', href: cssfile })[0]
    : `<style>\n${documentCss(options, theme)}</style>`;
  const head = `<!DOCTYPE html>
<html>
<head>
<meta charset="utf-8">
<title>${escapeHtml(title)}</title>
${styles}
</head>
<body>
`;
  return [head + (title && `<h2>${escapeHtml(title)}</h2>\n`), '</body>\n</html>\n'];
}

/** Escapes a token's text, and links a name that ctags knows. */
function textWriter({ ctags, tagurlformat, lineanchors }: HtmlOptions): (text: string, type: string) => string {
  if (!ctags) return escapeHtml;
  const linkOf = definitionLinks(ctags, tagurlformat, lineanchors);
  return (text, type) => {
    const href = isTokenType(type, 'Name') && linkOf(text);
    return within(href ? tags('a', { href }) : NO_TAGS, escapeHtml(text));
  };
}

export const html = /* @__PURE__ */ defineFormat({
  name: 'HTML',
  aliases: ['html'],
  filenames: ['*.html', '*.htm'],
  options: OPTIONS,
  prepare(options, theme) {
    const { noclasses, cssclass, filename } = options;
    const numbered = !/^(?:false|no|off|0)$/.test(options.linenos);
    const paint = painter((type) => tokenTags(type, options, theme), textWriter(options));
    const writeLines = lineWriter(options, theme, numbered);
    const colors = noclasses && !options.nobackground && `background: ${theme.background}; color: ${theme.foreground}`;
    const frame = nest(
      options.full && documentTags(options, theme),
      ['', '\n'],
      tags('div', { class: cssclass, style: declarations(colors, options.cssstyles) }),
    );
    // HTML drops a newline that follows <pre> at once; the empty span keeps a first line that is blank.
    const pre = nest(
      tags('pre', { style: declarations(options.prestyles, noclasses && 'line-height: 125%;') }),
      ['<span></span>', ''],
      options.wrapcode && tags('code'),
    );
    const caption = filename && `<span class="filename">${escapeHtml(filename)}</span>`;
    return (tokens) => {
      const painted = paint(tokens);
      const code = painted === '' || painted.endsWith('\n') ? painted : `${painted}\n`;
      if (options.nowrap) return writeLines(code);
      const block = within(pre, writeLines(code));
      if (!numbered || options.linenos === 'inline') return within(frame, caption + block);
      const numbers = lineNumbers(lines(code).length, options, theme).join('\n');
      const head = caption && `<tr><th colspan="2" class="filename">${caption}</th></tr>`;
      const gutter = `<td class="linenos"><div class="linenodiv"><pre${noclasses ? ' style="line-height: 125%;"' : ''}>${numbers}</pre></div></td>`;
      return within(
        nest(frame, tags('table', { class: `${cssclass}table` })),
        `${head}<tr>${gutter}<td class="code"><div>${block}</div></td></tr>`,
      );
    };
  },
});

// The commands that the latex formatter writes, and their definitions.
import { FINER_TYPES, latexForSymbol, parentType, STANDARD_TYPES, tokenClass } from '@fencelight/core';
import { channels, type Theme } from '@fencelight/themes';
import { matchOption } from '../shared/options.js';
import { nest, type Tags } from '../shared/paint.js';
import { hex, visible } from '../shared/text.js';

export const COMMANDPREFIX = { type: 'string', default: 'PY', description: 'The prefix of the commands.' } as const;

/** The characters that are special to TeX or that form ligatures, with the ends of their commands' names. */
const NAMES: Record<string, string> = {
  '\\': 'bs',
  '{': 'ob',
  '}': 'cb',
  _: 'us',
  '^': 'ca',
  '&': 'am',
  '<': 'lt',
  '>': 'gt',
  '#': 'sh',
  '%': 'pc',
  $: 'dl',
  '-': 'hy',
  "'": 'sq',
  '"': 'dq',
  '~': 'ti',
  '`': 'ga',
};
/** Where a font has another glyph at the character's own code. */
const GLYPHS: Record<string, string> = { $: '\\textdollar', "'": '\\textquotesingle', '`': '\\textasciigrave' };

export function checkPrefix(prefix: string): void {
  matchOption('commandprefix', prefix, /^[a-z]+$/i, 'letters');
}

export function escapeLatex(text: string, prefix: string): string {
  return visible(text).replace(/[\\{}_^&<>#%$'"~`-]|[^\0-\xff]/gu, (found) =>
    NAMES[found]
      ? `\\${prefix}Z${NAMES[found]}{}`
      : `\\${prefix}Zuc{${latexForSymbol(found) ?? `\\scriptsize[U+${hex(found)}]`}}{${found}}`,
  );
}

/** The classes from the top of the tree down to a type, as in `l+s+s2` or `n+nParameter`. */
function classPath(type: string): string {
  const parent = parentType(type);
  const name = tokenClass(type).replace(/^\w* |-/g, '');
  return parent ? `${classPath(parent)}+${name}` : name;
}

/** What names a token's macro. A finer type is named only if the theme tells it apart, so that other macros still fit. */
export function macroName(type: string, theme: Theme): string {
  const parent = parentType(type);
  if (Object.hasOwn(STANDARD_TYPES, type)) return classPath(type);
  if (!parent) return '';
  return FINER_TYPES.has(type) && theme.css(type) !== theme.css(parent) ? classPath(type) : macroName(parent, theme);
}

export const rgb = (color: string): string => `[rgb]{${channels(color).map((value) => (value / 255).toFixed(2))}}`;

function styleTags(type: string, theme: Theme): Tags {
  const { color, background, border, bold, italic, underline } = theme.style(type);
  const command = (name: string): Tags => [`\\${name}{`, '}'];
  // Boxes take no room of their own, so that columns stay aligned.
  const box = (name: string, padding: string): Tags => [`\\setlength{\\fboxsep}{${padding}}\\${name}{\\strut`, '}'];
  return nest(
    background && box(`colorbox${rgb(background)}`, '0pt'),
    border && nest(command(`textcolor${rgb(border)}`), box('fbox', '-\\fboxrule')),
    (color || border) && command(`textcolor${rgb(color ?? theme.foreground)}`),
    bold && command('textbf'),
    italic && command('textit'),
    underline && command('underline'),
  );
}

export function latexMacros(theme: Theme, prefix: string): string {
  checkPrefix(prefix);
  const styles = [...new Set([...Object.keys(STANDARD_TYPES), ...FINER_TYPES.keys()])].map((type) => {
    const [open, close] = styleTags(type, theme);
    return open && `\\expandafter\\def\\csname ${prefix}@${classPath(type)}\\endcsname#1{${open}#1${close}}\n`;
  });
  const characters = Object.entries(NAMES).map(
    ([character, name]) => `\\def\\${prefix}Z${name}{${GLYPHS[character] ?? `\\char${character.charCodeAt(0)}`}}\n`,
  );
  // pdfLaTeX stops at a character that it has no glyph for, so each comes with a stand-in.
  const unicode = `\\def\\${prefix}Zuc#1#2{\\ifdefined\\Umathcode#2\\else\\ifcsname u8:\\detokenize{#2}\\endcsname#2\\else{#1}\\fi\\fi}\n`;
  return `\\def\\${prefix}#1#2{{\\csname ${prefix}@#1\\endcsname{#2}}}\n${styles.join('')}${characters.join('')}${unicode}`;
}

// What the formats for terminals and IRC share.
import { FINER_TYPES, parentType } from '@fencelight/core';
import { matchOption } from './options.js';

export const BG = {
  type: 'choice',
  choices: ['light', 'dark'],
  default: 'light',
  description: 'The background.',
} as const;
export const COLORSCHEME = { type: 'list', default: [], description: 'Colours as Type=light,dark.' } as const;

/** In the order of their ANSI codes. */
const COLORS =
  'black red green yellow blue magenta cyan gray brightblack brightred brightgreen brightyellow brightblue brightmagenta brightcyan white';

const SCHEME =
  'Comment=brightblack Comment.Preproc=cyan,brightcyan Keyword=blue,brightblue Keyword.Type=cyan,brightcyan ' +
  'Operator.Word=blue,brightblue Name.Builtin=cyan,brightcyan Name.Attribute=cyan,brightcyan Name.Tag=blue,brightblue ' +
  'Name.Class=*green*,*brightgreen* Name.Function=green,brightgreen Name.Decorator=magenta,brightmagenta ' +
  'Name.Constant=red,brightred Name.Variable=red,brightred String=yellow Number=magenta,brightmagenta ' +
  'Generic.Deleted=red,brightred Generic.Inserted=green,brightgreen Generic.Error=red,brightred Generic.Heading=** ' +
  'Generic.Subheading=*magenta*,*brightmagenta* Generic.Prompt=** Generic.Strong=** Error=_red_,_brightred_ ' +
  'Name.Call=green,brightgreen Name.Option=cyan,brightcyan';

export interface ConsoleStyle {
  /** One of the sixteen colours, or -1. */
  readonly color: number;
  readonly bold: boolean;
  readonly underline: boolean;
}

/** Reads `red`, `*red*` for bold or `_red_` for underlined. */
export function readColor(option: string, value: string): ConsoleStyle {
  const pattern = new RegExp(`^([*_]*)(${COLORS.replaceAll(' ', '|')})?[*_]*$`);
  const [, marks, name] = matchOption(option, value, pattern, 'colours such as red or brightblue');
  return { color: COLORS.split(' ').indexOf(name), bold: marks.includes('*'), underline: marks.includes('_') };
}

/** The style of each type in sixteen colours. */
export function consoleStyles(bg: string, colorscheme: readonly string[]): (type: string) => ConsoleStyle {
  const styles = new Map<string, ConsoleStyle>();
  for (const item of colorscheme.length > 0 ? colorscheme : SCHEME.split(' ')) {
    const [, type, light, dark = light] = matchOption(
      'colorscheme',
      item,
      /^([\w.]+)=([^,]*)(?:,(.*))?$/,
      'Type=light,dark',
    );
    styles.set(type, readColor('colorscheme', bg === 'dark' ? dark : light));
  }
  const styleOf = (type?: string): ConsoleStyle =>
    type
      ? (styles.get(type) ?? styles.get(FINER_TYPES.get(type) ?? '') ?? styleOf(parentType(type)))
      : readColor('', '');
  return styleOf;
}

export function numberLines(text: string, first: number): string {
  let line = first;
  return text.replace(/[^\n]*\n|[^\n]+/g, (found) => `${String(line++).padStart(4, '0')}: ${found}`);
}

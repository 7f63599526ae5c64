import { didYouMean, OptionError, quote } from '@fencelight/core';
import { parseColor } from './color.js';

/** How a token looks. Colours are `#rrggbb`; an absent one is that of the surrounding text. */
export interface Style {
  readonly color?: string;
  readonly background?: string;
  readonly border?: string;
  readonly bold: boolean;
  readonly italic: boolean;
  readonly underline: boolean;
}

export const PLAIN: Style = { bold: false, italic: false, underline: false };

const SWITCHES = ['bold', 'italic', 'underline', 'nobold', 'noitalic', 'nounderline'];
/** Accepted, so that Pygments' style strings carry over, but a block has one typeface. */
const WITHOUT_EFFECT = ['noinherit', 'roman', 'sans', 'mono'];

function readWord(word: string, owner: string): Partial<Style> {
  if (WITHOUT_EFFECT.includes(word)) return {};
  if (SWITCHES.includes(word)) return { [word.replace(/^no/, '')]: !word.startsWith('no') };
  const [prefix] = word.match(/^(?:bg:|border:)?/) as RegExpMatchArray;
  const value = word.slice(prefix.length);
  const color = parseColor(value);
  if (!color && value !== '') {
    const hint = didYouMean(word, SWITCHES) || ' Write a style as in "bold italic #f00 bg:#fff".';
    throw new OptionError(`${owner} has ${quote(word)}, which is neither a colour nor a font style.${hint}`);
  }
  return { [prefix === '' ? 'color' : prefix === 'bg:' ? 'background' : 'border']: color };
}

/** Applies a style string such as `bold italic #f00 bg:#fff` to the style that a type inherits. */
export function applyStyleString(inherited: Style, text: string, owner: string): Style {
  if (typeof text !== 'string') throw new OptionError(`${owner} must be a style string, not ${quote(text)}.`);
  const words: string[] = text.match(/\S+/g) ?? [];
  const base = words.includes('noinherit') ? PLAIN : inherited;
  return Object.assign({ ...base }, ...words.map((word) => readWord(word, owner)));
}

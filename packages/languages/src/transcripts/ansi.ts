import { Cache, defineLexer, type Match, type States, type TokenType } from '@fencelight/core';
import { analyseAnsi } from './clues.js';

/** In the order of their codes, in which bit 0 is red, bit 1 green and bit 2 blue. */
const HUES = ['Black', 'Red', 'Green', 'Yellow', 'Blue', 'Magenta', 'Cyan', 'White'];
/** The 16 colours as xterm draws them. */
const PALETTE = [
  0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5, 0x7f7f7f, 0xff0000, 0x00ff00,
  0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
];
/** Each attribute with the codes that set it and clear it. */
const ATTRIBUTES: [name: string, on: number, off: number][] = [
  ['Bold', 1, 22],
  ['Dim', 2, 22],
  ['Italic', 3, 23],
  ['Underline', 4, 24],
  ['Strike', 9, 29],
];

/** The colour, the background and then the attributes, each as its name or empty. */
type Style = string[];

function colourName(index: number): string {
  return (index > 7 ? 'Bright' : '') + HUES[index & 7];
}

function nearestColour([red = 0, green = 0, blue = 0]: number[]): number {
  const distances = PALETTE.map(
    (rgb) => (red - (rgb >> 16)) ** 2 + (green - ((rgb >> 8) & 255)) ** 2 + (blue - (rgb & 255)) ** 2,
  );
  return distances.indexOf(Math.min(...distances));
}

/** After the 16 come a cube of six levels a side and 24 greys. */
function indexedColour(index = 0): number {
  if (index < 16) return index;
  if (index > 231) return nearestColour(Array(3).fill((index - 232) * 10 + 8));
  const levels = [36, 6, 1].map((step) => Math.floor((index - 16) / step) % 6);
  return nearestColour(levels.map((level) => level && 55 + 40 * level));
}

/** Applies the parameters of a Select Graphic Rendition sequence. */
function restyle(style: Style, parameters: string): void {
  const fields = parameters.split(';');
  const paint = (isBackground: boolean, index: number): void => {
    style[+isBackground] = (isBackground ? 'Bg' : '') + colourName(index);
  };
  for (let i = 0; i < fields.length; i++) {
    let [code, ...details] = fields[i].split(':').map(Number);
    if (code === 4 && details[0] === 0) code = 24;
    if (code === 0) style.length = 0;
    else if (code === 39 || code === 49) style[+(code === 49)] = '';
    else if (code === 38 || code === 48 || code === 58) {
      // The details follow after colons, or as fields of their own. 58 colours an underline, which no class shows.
      if (details.length === 0) {
        details = fields.slice(i + 1, i + (Number(fields[i + 1]) === 2 ? 5 : 3)).map(Number);
        i += details.length;
      }
      const [mode, ...values] = details;
      if (code === 58 || values.length === 0 || values.some((value) => value > 255)) continue;
      if (mode === 5) paint(code === 48, indexedColour(values[0]));
      if (mode === 2) paint(code === 48, nearestColour(values.slice(-3)));
    } else if (code % 10 < 8 && [3, 4, 9, 10].includes(Math.floor(code / 10))) {
      paint(code >= 100 || (code >= 40 && code < 50), (code % 10) + (code >= 90 ? 8 : 0));
    } else {
      ATTRIBUTES.forEach(([name, on, off], index) => {
        if (code === on || code === off) style[2 + index] = code === on ? name : '';
      });
    }
  }
}

interface Look {
  readonly style: Style;
  readonly type: TokenType;
}

const PLAIN: Look = { style: [], type: 'Text' };
const LONGEST_REMEMBERED = 40;

function nextLook(look: Look, parameters: string): Look {
  const style = [...look.style];
  restyle(style, parameters);
  const names = style.filter(Boolean).join('.');
  return names ? { style, type: `Generic.Ansi.${names}` } : PLAIN;
}

function ansiStates(): States {
  // A log goes through the same few changes over and over.
  const changes = new Cache<string, Look>();
  const lookOf = (match: Match): Look => (match.memory.look as Look | undefined) ?? PLAIN;
  function selectStyle(match: Match): void {
    const look = lookOf(match);
    const parameters = match.group(1);
    const key = look.type + parameters;
    if (parameters.length > LONGEST_REMEMBERED) match.memory.look = nextLook(look, parameters);
    else match.memory.look = changes.get(key) ?? changes.keep(key, nextLook(look, parameters));
    match.emit('Generic.Ansi.Escape');
  }
  return {
    root: [
      [/[^\x1b]+/, (match) => match.emit(lookOf(match).type)],
      [/\x1b\[([\d;:]*)m/, selectStyle],
      // Cursor movement and other control sequences; titles and links; the short escapes.
      [/\x1b\[[0-?]*[ -/]*[@-~]?/, 'Generic.Ansi.Escape'],
      [/\x1b[\]P^_][^\x07\x1b\n]*\x07?/, 'Generic.Ansi.Escape'],
      [/\x1b(?:[ -/]*[0-~])?/, 'Generic.Ansi.Escape'],
    ],
  };
}

export const ansi = defineLexer({
  name: 'ANSI',
  aliases: ['ansi'],
  filenames: ['*.ansi'],
  states: ansiStates,
  analyse: analyseAnsi,
});

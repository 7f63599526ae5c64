// Select Graphic Rendition: the escape sequences that colour a terminal's text.
import { channels, type Theme } from '@fencelight/themes';
import type { Render } from '../formatter.js';
import { type ConsoleStyle, numberLines } from './console.js';
import type { Numbering } from './options.js';
import { NO_TAGS, painter, type Tags } from './paint.js';
import { visible } from './text.js';

function sgr(...codes: (string | number | false | undefined)[]): Tags {
  const list = codes.filter(Boolean).join(';');
  return list ? [`\x1b[${list}m`, '\x1b[0m'] : NO_TAGS;
}

export function basicTags({ color, bold, underline }: ConsoleStyle): Tags {
  return sgr(color >= 0 && color + (color < 8 ? 30 : 82), bold && 1, underline && 4);
}

/** `encode` gives what follows 38 or 48 for a colour. */
export function themeTags(theme: Theme, encode: (rgb: number[]) => string): (type: string) => Tags {
  return (type) => {
    const { color, background, bold, italic, underline } = theme.style(type);
    return sgr(
      color && `38;${encode(channels(color))}`,
      background && `48;${encode(channels(background))}`,
      bold && 1,
      italic && 3,
      underline && 4,
    );
  };
}

export function consolePainter(tagsOf: (type: string) => Tags, { linenos, linenostart }: Numbering): Render {
  const paint = painter(tagsOf, visible);
  return linenos ? (tokens) => numberLines(paint(tokens), linenostart) : paint;
}

import { createRequire } from 'node:module';
import { join } from 'node:path';
import { highlight } from '@fencelight/api';
import { type Lexer, LimitError, type Options, readOptions } from '@fencelight/core';
import type { Formatter } from '@fencelight/formatters';
import { definePicture } from '@fencelight/formatters/formats/picture';
import type Sharp from 'sharp';
import { toBmp } from './bmp.js';

/** The most that WebP can hold. It also bounds the memory of one image. */
const LONGEST_SIDE = 16_383;
const MOST_PIXELS = 100_000_000;

/** They describe the image formats, for the command's lists, and give the SVG to draw. */
export const imageFormatters: readonly Formatter[] = [
  definePicture('png', ['png', 'img'], ['*.png']),
  definePicture('jpg', ['jpg', 'jpeg'], ['*.jpg', '*.jpeg']),
  definePicture('gif', ['gif'], ['*.gif']),
  definePicture('webp', ['webp'], ['*.webp']),
  definePicture('bmp', ['bmp', 'bitmap'], ['*.bmp']),
];

/**
 * Looks beside fencelight, and then in the project, for a fencelight that is linked or installed globally.
 * An `import()` would fail the build of one who bundles this entry without sharp.
 */
function loadSharp(): typeof Sharp {
  for (const from of [import.meta.url, join(process.cwd(), 'package.json')]) {
    const load = createRequire(from);
    try {
      return load(load.resolve('sharp'));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  throw new Error('Images need the package sharp, which is not installed. Run: npm install sharp');
}

function checkSize(svg: string): void {
  const [width, height] = (/width="(.+?)" height="(.+?)"/.exec(svg) as string[]).slice(1).map(Number);
  if (Math.max(width, height) <= LONGEST_SIDE && width * height <= MOST_PIXELS) return;
  throw new LimitError(
    `The image would be ${width} by ${height} pixels, and the limit is ${LONGEST_SIDE} a side or ${MOST_PIXELS / 1e6} million in all. Draw less code, or use a smaller font_size or the svg format.`,
  );
}

/** The bytes of an image of some code: a PNG, unless `image_format` says otherwise. It needs the package sharp. */
export async function highlightImage(
  code: string | Uint8Array,
  lexer: Lexer | string,
  options: Options = {},
): Promise<Uint8Array> {
  const formatter = imageFormatters[0].withOptions(options);
  const { image_format: kind } = readOptions(formatter.name, formatter.declarations, {
    image_format: options.image_format,
  });
  const svg = highlight(code, lexer, formatter);
  checkSize(svg);
  const image = loadSharp()(Buffer.from(svg), { unlimited: true }).removeAlpha();
  if (kind === 'bmp') {
    const { data, info } = await image.raw().toBuffer({ resolveWithObject: true });
    return toBmp(data, info.width, info.height);
  }
  // The defaults suit photographs, and blur thin coloured strokes.
  if (kind === 'jpg' || kind === 'jpeg') return image.jpeg({ quality: 92, chromaSubsampling: '4:4:4' }).toBuffer();
  if (kind === 'webp') return image.webp({ lossless: true }).toBuffer();
  return (kind === 'gif' ? image.gif({ dither: 0 }) : image.png()).toBuffer();
}

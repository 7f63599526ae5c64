import { element } from './hast.js';
import type { Decoration, Position, ShikiToken } from './transformer.js';

/** A negative offset or character counts from the end. */
function offsetOf(position: Position, source: string): number {
  if (typeof position === 'number') return position < 0 ? source.length + position : position;
  const lines = source.split('\n', position.line + 1);
  const own = lines.pop() as string;
  return lines.reduce((sum, line) => sum + line.length + 1, offsetOf(position.character, own));
}

/** Cuts tokens at the ends of a decoration, and notes on those between that it is to wrap them. */
export function decorate(lines: ShikiToken[][], decoration: Decoration, source: string): ShikiToken[][] {
  const { tagName = 'span', properties = {}, transform } = decoration;
  const wrapper = { element: element(tagName, properties, []), transform };
  const [start, end] = [offsetOf(decoration.start, source), offsetOf(decoration.end, source)];

  function cut(token: ShikiToken): ShikiToken[] {
    const { content, offset, origin } = token;
    const [from, to] = [Math.max(start - offset, 0), Math.min(end - offset, content.length)];
    if (from >= to) return [token];
    const wrapped = { properties: origin?.properties ?? {}, wrappers: [...(origin?.wrappers ?? []), wrapper] };
    return [
      { ...token, content: content.slice(0, from) },
      { ...token, content: content.slice(from, to), offset: offset + from, origin: wrapped },
      { ...token, content: content.slice(to), offset: offset + to },
    ].filter((piece) => piece.content !== '');
  }

  return lines.map((tokens) => tokens.flatMap(cut));
}

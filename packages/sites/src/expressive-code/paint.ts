import type { FilterToken } from '@fencelight/core';
import { splitParts } from '@fencelight/fence';
import { type TextMateTheme, textmateTheme } from '@fencelight/textmate';
import type { Style, Theme } from '@fencelight/themes';
import type { Element, ElementContent, Parents } from 'hast';
import type { Annotation, Line, Variant } from './host.js';

const byObject = new WeakMap<object, Theme>();
/** Fences and `<Code>` have an engine each, with equal themes, and converting one takes a while. */
const byContent = new Map<string, Theme>();

/** A theme of Expressive Code's as one of ours. */
function themeOf({ theme }: Variant): Theme {
  const known = byObject.get(theme);
  if (known) return known;
  const { name, type, fg, bg, settings } = theme;
  const given = { name, type, fg, bg, settings } as TextMateTheme;
  const key = JSON.stringify(given);
  const converted = byContent.get(key) ?? textmateTheme(given);
  byContent.set(key, converted);
  byObject.set(theme, converted);
  return converted;
}

const isColoured = (node: Parents): node is Element =>
  node.type === 'element' && !node.properties.className && String(node.properties.style).startsWith('--');

/** A range's style in one theme. By these names, Expressive Code finds it to keep its contrast on a marked line. */
class Colour implements Annotation {
  readonly name = 'Inline style';
  readonly renderPhase = 'earliest';
  readonly color: string;

  constructor(
    readonly inlineRange: { columnStart: number; columnEnd: number },
    readonly styleVariantIndex: number,
    private readonly style: Style,
    foreground: string,
  ) {
    this.color = style.color ?? foreground;
  }

  render({ nodesToTransform }: { nodesToTransform: Parents[] }): Parents[] {
    const { background, italic, bold, underline } = this.style;
    const values = [
      `:${this.color}`,
      background && `bg:${background}`,
      italic && 'fs:italic',
      bold && 'fw:bold',
      underline && 'td:underline',
    ];
    const style = values.flatMap((value) => (value ? `--${this.styleVariantIndex}${value}` : [])).join(';');
    return nodesToTransform.map((node): Element => {
      if (isColoured(node)) return { ...node, properties: { style: `${node.properties.style};${style}` } };
      const children = (node.type === 'root' ? node.children : [node]) as ElementContent[];
      return { type: 'element', tagName: 'span', properties: { style }, children };
    });
  }
}

/** A stretch of a line that has one look in each theme. */
interface Run {
  readonly line: number;
  readonly start: number;
  end: number;
  readonly type: string;
  readonly look: string;
}

function runsOf(tokens: readonly FilterToken[], all: readonly Theme[], language: string): Run[] {
  const pieces = tokens.flatMap((token) => splitParts(token, all, language));
  const runs: Run[] = [];
  let [line, column] = [0, 0];
  for (const { type, value } of pieces) {
    const look = all.map((theme) => theme.css(type, language)).join('|');
    for (const [i, text] of value.split('\n').entries()) {
      if (i > 0) [line, column] = [line + 1, 0];
      const start = column;
      column += text.length;
      if (text === '') continue;
      const last = runs.at(-1);
      if (last?.line === line && last.look === look) last.end = column;
      else runs.push({ line, start, end: column, type, look });
    }
  }
  return runs;
}

/** Colours `lines`, whose text is that of `tokens`, in each of the site's themes. */
export function paint(
  lines: readonly Line[],
  tokens: readonly FilterToken[],
  language: string,
  variants: readonly Variant[],
): void {
  const all = variants.map(themeOf);
  for (const { line, start, end, type } of runsOf(tokens, all, language)) {
    for (const [i, theme] of all.entries()) {
      const range = { columnStart: start, columnEnd: end };
      lines[line].addAnnotation(new Colour(range, i, theme.style(type, language), theme.foreground));
    }
  }
}

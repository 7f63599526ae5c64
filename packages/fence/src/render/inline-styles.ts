import { type Lexed, typeNames } from '@fencelight/core';
import type { Theme } from '@fencelight/themes';
import { splitParts } from './parts.js';
import { type Attributes, classesByType, classNames, type Sink } from './sink.js';

function stylesOf({ background, foreground, muted, marks }: Theme): Record<string, string> {
  const line = (color: string): string => `display: inline-block; min-width: 100%; background-color: ${color}`;
  return {
    highlight: `background-color: ${background}; color: ${foreground}`,
    filename: `display: block; padding: 0.5em 1em 0; color: ${muted}`,
    pre: 'margin: 0; padding: 1em; overflow-x: auto',
    mark: `color: inherit; background-color: ${marks.highlight}`,
    'word-ins': `color: inherit; background-color: ${marks.inserted}; text-decoration: underline`,
    'word-del': `color: inherit; background-color: ${marks.deleted}; text-decoration: line-through`,
    hll: line(marks.highlight),
    'line-focus': line(marks.highlight),
    'line-ins': line(marks.inserted),
    'line-del': `${line(marks.deleted)}; text-decoration: line-through`,
    'line-error': line(marks.error),
    'line-warning': line(marks.warning),
  };
}

/** Adds a theme's `style` attributes on the way to another sink, for readers that load no stylesheet. */
export class InlineStyles implements Sink {
  private readonly styles: Map<string, string>;

  constructor(
    private readonly sink: Sink,
    private readonly theme: Theme,
    private readonly language: string,
  ) {
    this.styles = new Map(Object.entries(stylesOf(theme)));
  }

  open(tag: string, attributes: Attributes): void {
    const key = [tag, ...((attributes.className ?? []) as string[])].findLast((name) => this.styles.has(name));
    this.sink.open(tag, key ? { ...attributes, style: this.styles.get(key) as string } : attributes);
  }

  close(tag: string): void {
    this.sink.close(tag);
  }

  text(text: string, start: number, end: number): void {
    this.sink.text(text, start, end);
  }

  tokens({ text, tokens }: Lexed, start: number, end: number): void {
    const { theme, language } = this;
    const classes = classesByType();
    let from = start;
    const write = (name: string, style: string, until: number): void => {
      const to = Math.min(until, end);
      if (to <= from) return;
      if (style) this.sink.open('span', { className: name.split(' '), style });
      this.sink.text(text, from, to);
      if (style) this.sink.close('span');
      from = to;
    };
    for (let i = tokens.indexAt(start); from < end; i += 2) {
      const type = typeNames[tokens.cells[i]];
      const name = classNames[classes[tokens.cells[i]]];
      let at = i > 0 ? tokens.cells[i - 1] : 0;
      const last = tokens.cells[i + 1];
      if (name === '' || name === 'ansi-escape') write(name, name && 'display: none', last);
      else
        for (const part of splitParts({ type, value: text.slice(at, last) }, [theme], language)) {
          at += part.value.length;
          write(name, theme.css(part.type, language), at);
        }
    }
  }
}

import { type TokenType, tokenClass, typeNames } from '@fencelight/core';
import type { Theme } from '@fencelight/themes';

/** A piece of a line, as Streamdown draws it. */
export interface StreamdownToken {
  content: string;
  color?: string;
  bgColor?: string;
  htmlStyle?: Record<string, string>;
  offset?: number;
}

export type Look = Pick<StreamdownToken, 'color' | 'bgColor' | 'htmlStyle'>;
export type Mark = keyof Theme['marks'];

/** The looks of one language's tokens, in light and dark. Streamdown can switch only colours between the two. */
export class Palette {
  private readonly plain: Look[] = [];
  private readonly marked = new Map<Mark, Look[]>();

  constructor(
    private readonly light: Theme,
    private readonly dark: Theme,
    readonly language: string,
  ) {}

  lookOf(type: number, mark?: Mark): Look {
    if (mark && !this.marked.has(mark)) this.marked.set(mark, []);
    const looks = mark ? (this.marked.get(mark) as Look[]) : this.plain;
    looks[type] ??= this.make(typeNames[type], mark);
    return looks[type];
  }

  private make(name: TokenType, mark?: Mark): Look {
    const type = /^Error\b/.test(name) ? 'Text' : name;
    const [light, dark] = [this.light, this.dark].map((theme) => {
      const style = theme.style(type, this.language);
      return {
        ...style,
        color: style.color || theme.foreground,
        background: mark ? theme.marks[mark] : style.background,
      };
    });
    const htmlStyle: Record<string, string> = { '--shiki-dark': dark.color };
    if (light.bold && dark.bold) htmlStyle.fontWeight = 'bold';
    if (light.italic && dark.italic) htmlStyle.fontStyle = 'italic';
    if (light.underline && dark.underline) htmlStyle.textDecoration = 'underline';
    if (mark === 'deleted') htmlStyle.textDecoration = 'line-through';
    if (tokenClass(type) === 'ansi-escape') htmlStyle.display = 'none';
    if (!light.background && !dark.background) return { color: light.color, htmlStyle };
    htmlStyle['--shiki-dark-bg'] = dark.background || 'transparent';
    return { color: light.color, bgColor: light.background || 'transparent', htmlStyle };
  }
}

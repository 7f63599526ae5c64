import { OptionError } from '@fencelight/core';
import { Highlighter, type Kit, type Settings } from '@fencelight/fence';
import type { Theme } from '@fencelight/themes';
import { continues } from '../growing/continues.js';
import { GrowingLines } from './lines.js';
import { Palette, type StreamdownToken } from './palette.js';

export interface StreamdownSettings extends Settings {
  /** Default: `'fencelight-light'`. */
  readonly theme?: Theme | string;
  /** Default: `'fencelight-dark'`, or `theme` if that is given. */
  readonly dark?: Theme | string;
}

export interface StreamdownResult {
  tokens: StreamdownToken[][];
  fg: string;
  bg: string;
  rootStyle: string;
}

/** Streamdown's `CodeHighlighterPlugin`, whose type fixes the name. */
export interface StreamdownPlugin {
  name: 'shiki';
  type: 'code-highlighter';
  getThemes(): [string, string];
  getSupportedLanguages(): string[];
  supportsLanguage(language: string): boolean;
  highlight(
    options: { code: string; language: string; isIncomplete?: boolean; themes?: unknown },
    callback?: unknown,
  ): StreamdownResult;
}

/** Streamdown does not say which block it asks about, so the last few are kept, and known by how they start. */
const BLOCKS_KEPT = 8;

export function makePlugin(kit: Kit, given?: StreamdownSettings | null): StreamdownPlugin {
  const { theme, dark: darkTheme = theme ?? 'fencelight-dark', ...settings } = given ?? {};
  const highlighter = new Highlighter(kit, settings);
  const [light, dark] = [theme ?? 'fencelight-light', darkTheme].map((each) => {
    if (typeof each === 'object') return each;
    if (kit.getTheme) return kit.getTheme(each);
    throw new OptionError('A /core entry carries no theme. Give "theme" and "dark" one from "fencelight/themes".');
  });
  const palettes = new Map<string, Palette>();
  function paletteFor(language: string): Palette {
    if (!palettes.has(language)) palettes.set(language, new Palette(light, dark, language));
    return palettes.get(language) as Palette;
  }
  // Streamdown draws the frame, and the background with it.
  const [fg, bg, rootStyle] = [light.foreground, 'transparent', `--shiki-dark:${dark.foreground}`];
  let recent: GrowingLines[] = [];
  return {
    name: 'shiki',
    type: 'code-highlighter',
    getThemes: () => [light.name, dark.name],
    getSupportedLanguages: () =>
      kit.registry
        .with(settings.languages ?? [])
        .lexers()
        .flatMap(({ aliases }) => aliases),
    supportsLanguage: (language) => highlighter.lexerFor(language) !== undefined,
    highlight({ code, language, isIncomplete = false }) {
      const lines =
        recent.find((each) => each.language === language && continues(code, each.code)) ??
        new GrowingLines(highlighter, paletteFor, language);
      if (recent[0] !== lines) recent = [lines, ...recent.filter((each) => each !== lines)].slice(0, BLOCKS_KEPT);
      return { tokens: lines.update(code, isIncomplete), fg, bg, rootStyle };
    },
  };
}

// The colours of `theme: 'site'`.
import { defineTheme, type Theme } from '@fencelight/themes';
import { type HostTheme, type Look, toTheme } from '../integration/index.js';
import type { HostOptions, Installed } from './host.js';

/** VitePress 2 raises the contrast of its default themes. */
const RAISED: HostOptions['colorReplacements'] = {
  'github-light': {
    '#959da5': '#6c676f',
    '#28a745': '#0e790b',
    '#b08800': '#846312',
    '#e36209': '#c13617',
    '#3192aa': '#05728b',
    '#d73a49': '#c62739',
    '#22863a': '#11782a',
    '#6a737d': '#62687b',
    '#1b7c83': '#06747a',
    '#0366d6': '#0663d0',
    '#cb2431': '#c82430',
  },
  'github-dark': { '#586069': '#5b93a3', '#6a737d': '#818e99', '#ea4a5a': '#ef5564', '#2188ff': '#268bf9' },
};

/** A theme holds hex colours only, so any other replacement is passed over. */
function recolored(theme: Theme, replacements: HostOptions['colorReplacements'] = {}): Theme {
  const colors: Record<string, unknown> = { ...replacements, ...(replacements[theme.name] as object) };
  const replace = (color: string): string => /^#(?:[\da-f]{3}){1,2}$/i.exec(String(colors[color]))?.[0] ?? color;
  const definition = JSON.stringify({ ...theme.definition, extends: undefined });
  return defineTheme(JSON.parse(definition.replace(/#[\da-f]{6}\b/g, replace)));
}

export function lookOf(host: HostOptions, { folder, version }: Installed, warn: (text: string) => void): Look {
  const { theme = { light: 'github-light', dark: 'github-dark' } } = host;
  const { light, dark } = typeof theme === 'object' && 'light' in theme ? theme : { light: theme, dark: undefined };
  const isFirst = version?.startsWith('1.');
  const replacements = isFirst ? {} : { ...RAISED, ...host.colorReplacements };
  const convert = (given: HostTheme, fallback: string): Theme =>
    recolored(toTheme(given, { light, shikiFrom: folder }, fallback, warn), replacements);
  const day = convert(light, 'fencelight-light');
  return {
    light: day,
    dark: dark && convert(dark, 'fencelight-dark'),
    // VitePress 2 paints a block with its theme's background where there is only one theme.
    css: dark || isFirst ? '' : `:root { --fencelight-single-background: ${day.background} }\n`,
  };
}

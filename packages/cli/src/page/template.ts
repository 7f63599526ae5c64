import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { type Plugin, pluginAssets } from '@fencelight/fence';
import { getThemeByName, type Theme, themeCss } from '@fencelight/themes';
import type { About } from './content.js';

/** What all the pages of a run share. */
export interface Look {
  readonly css: string;
  readonly script: string;
  readonly colorScheme: string;
}

/** The build puts these beside the built command. */
const asset = (name: string): string => readFileSync(new URL(name, import.meta.url), 'utf8').trim();

const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

async function loadTheme(name: string): Promise<Theme> {
  return /\.jsonc?$/i.test(name) ? (await import('@fencelight/textmate')).textmateTheme(name) : getThemeByName(name);
}

/** A theme that is given alone holds in both modes. */
export async function loadLook(theme?: string, darkTheme?: string, plugins?: readonly Plugin[]): Promise<Look> {
  const { css, script } = pluginAssets(plugins);
  const first = await loadTheme(theme ?? 'fencelight-light');
  const dark = theme === undefined || darkTheme ? await loadTheme(darkTheme ?? 'fencelight-dark') : undefined;
  return {
    // A weak sheet, so that a document's own styles win.
    css: `${asset('page.css')}\n${themeCss(first, { dark }, true)}${css.replace(/<\/(?=style)/gi, '<\\/')}`,
    // Both go into elements that the first `</` of their name would end.
    script:
      asset('page-client.js') +
      (script && `\n${script.replace(/<(?=\/script|!--)/gi, '\\x3C').replace(/\r\n?/g, '\n')}`),
    colorScheme: dark ? 'light dark' : first.dark ? 'dark' : 'light',
  };
}

/** Lets our own script run and no other, which also disarms `javascript:` links. */
function policy(script: string): string {
  const hash = createHash('sha256').update(script).digest('base64');
  return `<meta http-equiv="Content-Security-Policy" content="script-src 'sha256-${hash}'">`;
}

export function pageHtml(body: string, about: About, look: Look, trusted: boolean): string {
  const title = escapeHtml(about.title);
  const lines = [
    '<!doctype html>',
    `<html lang="${escapeHtml(about.lang)}">`,
    '<head>',
    '<meta charset="utf-8">',
    !trusted && policy(look.script),
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<meta name="color-scheme" content="${look.colorScheme}">`,
    about.description && `<meta name="description" content="${escapeHtml(about.description)}">`,
    `<title>${title}</title>`,
    `<style>\n${look.css}</style>`,
    `<script type="module">${look.script}</script>`,
    '</head>',
    '<body>',
    '<main>',
    about.needsHeading && `<h1>${title}</h1>`,
    body,
    '</main>',
    '</body>',
    '</html>',
  ];
  return `${lines.filter(Boolean).join('\n')}\n`;
}

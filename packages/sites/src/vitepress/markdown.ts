import {
  endOfBlock,
  type Fence,
  fenceOf,
  type MarkdownIt,
  renderFence,
  renderInlineCode,
  type Token,
  trackFences,
  trackGroups as trackPluginGroups,
  withMarker,
} from '@fencelight/adapters/markdown-it/plugin';
import { fullKit } from '@fencelight/api/kits/full';
import type { Highlighter } from '@fencelight/fence';
import { type DiagnosticPrinter, type SiteSettings, setUpSite } from '../integration/index.js';
import { inTab, splitLabel, trackGroups } from './groups.js';
import { isPage, linesOf, type Page, pageOf, placeInPage } from './places.js';
import { asText, interpolated } from './vue.js';

/** What VitePress's `markdown` config says of code blocks. It hands all of it to markdown-it. */
interface HostOptions {
  readonly lineNumbers?: boolean;
  readonly defaultHighlightLang?: string;
  readonly languageAlias?: Record<string, string>;
  readonly codeTransformers?: readonly unknown[];
}

const INTERPOLATES = /^[\w+#.-]+-vue(?![\w.-])/;
const TWOSLASH = /\stwoslash(?!\S)/;

/** VitePress's own settings hold unless ours say otherwise. Those that name a language of Shiki's alone cannot. */
function withHostDefaults(settings: SiteSettings, host: HostOptions): SiteSettings {
  const isKnown = (name = ''): boolean => fullKit.registry.findByName(name) !== undefined;
  const aliases = Object.entries(host.languageAlias ?? {}).filter(([, name]) => isKnown(name));
  const fallback = isKnown(host.defaultHighlightLang) ? host.defaultHighlightLang : undefined;
  return {
    ...settings,
    lineNumbers: settings.lineNumbers ?? Boolean(host.lineNumbers),
    defaultLanguage: settings.defaultLanguage ?? fallback,
    aliases: { ...Object.fromEntries(aliases), ...settings.aliases },
  };
}

/** VitePress labels each `<<<` snippet with its file's name, for the sake of code groups. That is no title. */
function hasImpliedLabel(token: Token, env: Partial<Page>): boolean {
  return 'src' in token && !linesOf(env)[token.map?.[0] ?? 0]?.trimEnd().endsWith(']');
}

/** Takes over from VitePress's rules for code, and leaves them the fences that are not ours. */
export function install(md: MarkdownIt, given: SiteSettings, printer: DiagnosticPrinter): void {
  const host = md.options as HostOptions;
  const settings = withHostDefaults(given, host);
  const forPages = setUpSite(settings).highlighter;
  // The search index and content loaders render the pages again, and would repeat their diagnostics.
  const quiet = setUpSite({ ...settings, strict: false, onDiagnostic: undefined }).highlighter;
  const { rules } = md.renderer;
  trackFences(md, forPages, pageOf);
  if (forPages.hasGroups) trackPluginGroups(md, prepare, (html) => asText(html) as string);
  const tabs = trackGroups(md);

  function prepare(token: Token, env: Partial<Page>): [Highlighter, Fence] {
    const fence = fenceOf(md, token);
    if (!isPage(env)) return [quiet, fence];
    return [forPages, { ...fence, place: placeInPage(env, fence.place, printer) }];
  }

  function renderBlock(token: Token, env: Partial<Page>): string | undefined {
    const [highlighter, fence] = prepare(token, env);
    const tab = tabs.get(token);
    // VitePress marks the first tab of a group in its info string.
    const whole = tab?.active ? fence.info.replace(/ ?\bactive$/, '') : fence.info;
    if (host.codeTransformers?.length && TWOSLASH.test(whole)) return undefined;
    const info = tab || hasImpliedLabel(token, env) ? splitLabel(whole).rest : whole;
    const render = (): string | undefined => renderFence(highlighter, token, { ...fence, info });
    const html = INTERPOLATES.test(info) ? interpolated(token, render) : asText(render());
    return html && (tab ? inTab(tab, html) : html);
  }

  for (const type of ['fence', 'code_block']) {
    const previous = rules[type];
    rules[type] = (tokens, index, options, env, self) => {
      const token = tokens[index];
      if ('src' in token) {
        // VitePress reads a snippet's file as it renders. Let it, without Shiki, and undo its cuts to the info string.
        const { info } = token;
        previous?.(tokens, index, { ...options, highlight: () => '' }, env, self);
        token.info = info;
      }
      const html = renderBlock(token, (env ?? {}) as Partial<Page>);
      return html ? html + endOfBlock(tokens, index) : (previous?.(tokens, index, options, env, self) ?? '');
    };
  }

  if (!settings.inlineCode) return;
  const previous = rules.code_inline;
  rules.code_inline = (tokens, index, options, env, self) =>
    withMarker(tokens[index], () => {
      const [highlighter, fence] = prepare(tokens[index], (env ?? {}) as Partial<Page>);
      const html = asText(renderInlineCode(highlighter, tokens[index], fence));
      return html ?? previous?.(tokens, index, options, env, self) ?? '';
    });
}

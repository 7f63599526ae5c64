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
import type { Highlighter } from '@fencelight/fence';
import { drawFrame, handsDown, hasPlace, inFrame, type Rule } from './frame.js';
import { inTab, trackGroups } from './groups.js';
import { grammarsOf, type HostOptions } from './host.js';
import { hideLists, languageOf, splitLabel } from './info.js';
import type { Integration } from './integration.js';
import { isPage, linesOf, type Page, pageOf, placeInPage } from './places.js';
import { isProbe, pluginDrawsTitle } from './titles.js';
import { Transformers } from './transformers.js';
import { asTemplate, asText, interpolated } from './vue.js';

type Call = Parameters<Rule>;

const NO_HIGHLIGHT = ["markdown-it's `highlight` option", 'its blocks are left as they were'] as const;

/** VitePress labels each `<<<` snippet with its file's name, for the sake of code groups. That is no title. */
function hasImpliedLabel(token: Token, env: Partial<Page> = {}): boolean {
  const isSnippet = 'src' in token || token.meta?.src !== undefined;
  return isSnippet && !linesOf(env)[token.map?.[0] ?? 0]?.trimEnd().endsWith(']');
}

/** Takes over from VitePress's rules for code, and leaves them the fences that are not ours. */
export function install(md: MarkdownIt, integration: Integration): void {
  const host = md.options as HostOptions;
  const { settings, printer, keepsFrames } = integration;
  const transformers = new Transformers(host.codeTransformers);
  const { highlighter: forPages, copyButton } = integration.setUp(host, transformers);
  // The search index and content loaders render the pages again, and would repeat their diagnostics.
  const quiet = integration.setUp(host, transformers, { strict: false, onDiagnostic: undefined }).highlighter;
  const hasGrammar = grammarsOf(host, integration.installed);
  const { rules } = md.renderer;
  const { fence: hostFence, code_block: hostBlock, code_inline: hostInline } = rules as Record<string, Rule>;
  trackFences(md, forPages, pageOf);
  hideLists(md);
  if (forPages.hasGroups) trackPluginGroups(md, prepare, (html) => asText(html) as string);
  const tabs = trackGroups(md);

  function prepare(token: Token, given: object = {}): [Highlighter, Fence] {
    const env: Partial<Page> = given;
    const fence = fenceOf(md, token);
    if (!isPage(env)) return [quiet, fence];
    return [forPages, { ...fence, place: placeInPage(env, fence.place, printer) }];
  }

  /** Whether a `[label]` is ours to show. VitePress itself shows one only on a tab. */
  function isTitle(...call: Call): boolean {
    const [tokens, index, , env] = call;
    if (keepsFrames || tabs.has(tokens[index]) || hasImpliedLabel(tokens[index], env as object)) return false;
    return !pluginDrawsTitle(md, ...call);
  }

  function renderBlock(...call: Call): string | undefined {
    const [tokens, index, , env] = call;
    const token = tokens[index];
    const [highlighter, fence] = prepare(token, env);
    // VitePress marks the first tab of a group in its info string.
    const whole = tabs.get(token)?.active ? fence.info.replace(/ ?\bactive$/, '') : fence.info;
    const { label, rest } = splitLabel(whole);
    const info = label && !isTitle(...call) ? rest : whole;
    const language = languageOf(info);
    // In the site's own look, Shiki's block is like ours, and better than a plain one.
    if (keepsFrames && !highlighter.lexerFor(info) && hasGrammar(language)) return undefined;
    const render = (): string | undefined => renderFence(highlighter, token, { ...fence, info });
    if (!language.endsWith('-vue')) return transformers.finish(render, asText);
    return interpolated(token, () => transformers.finish(render, asTemplate));
  }

  rules.fence = (...call) => {
    const [tokens, index] = call;
    const token = tokens[index];
    if (isProbe(token)) return '';
    const frame = drawFrame(hostFence, ...call);
    if (!hasPlace(frame)) {
      if (!handsDown(hostFence, ...call)) integration.check.moved(...NO_HIGHLIGHT);
      return frame;
    }
    // VitePress shows no blank lines at the end of a block.
    if (keepsFrames) token.content = `${token.content.trimEnd()}\n`;
    const block = renderBlock(...call);
    if (!block) return hostFence(...call);
    const tab = tabs.get(token);
    if (keepsFrames) return inFrame(frame, block, copyButton) + endOfBlock(tokens, index);
    return (tab ? inTab(tab, block) : block) + endOfBlock(tokens, index);
  };

  // VitePress gives indented code no frame.
  if (!keepsFrames) {
    rules.code_block = (...call) => {
      const block = renderBlock(...call);
      return block ? block + endOfBlock(call[0], call[1]) : hostBlock(...call);
    };
  }

  if (!settings.inlineCode) return;
  rules.code_inline = (tokens, index, options, env, self) =>
    withMarker(tokens[index], () => {
      const [highlighter, fence] = prepare(tokens[index], env);
      const html = asText(renderInlineCode(highlighter, tokens[index], fence));
      return html ?? hostInline(tokens, index, options, env, self);
    });
}

// VitePress's own rules for a fence read a snippet's file and draw a frame, around what they ask of `highlight`.
import type { MarkdownIt } from '@fencelight/adapters/markdown-it/plugin';
import { withoutOptions } from './info.js';

export type Rule = NonNullable<MarkdownIt['renderer']['rules'][string]>;

const STAND_IN = '<pre><code>fencelight</code></pre>';
/** Ours stay beside their lines where those wrap or collapse, or have Twoslash's rows between them. */
const LINE_NUMBERS = / line-numbers-mode(?=[" ])|<div class="line-numbers-wrapper".*?<\/div>/g;

/** Runs the host's rules without Shiki. Afterwards a snippet's token has its code. */
export function drawFrame(rule: Rule, ...[tokens, index, options, env, self]: Parameters<Rule>): string {
  const token = tokens[index];
  const { info } = token;
  token.info = withoutOptions(info);
  const html = rule(tokens, index, { ...options, highlight: () => STAND_IN }, env, self);
  // The rules cut up the info string on the way down.
  token.info = info;
  return html;
}

/** A frame that has no place for code is a plugin's own drawing of the fence. */
export const hasPlace = (frame: string): boolean => frame.includes(STAND_IN);

/** Whether the host's rules leave a place for plain text, at least. */
export function handsDown(rule: Rule, ...[tokens, index, ...rest]: Parameters<Rule>): boolean {
  const Token = tokens[index].constructor as new (...args: unknown[]) => (typeof tokens)[number];
  return hasPlace(drawFrame(rule, [Object.assign(new Token('fence', 'code', 0), { info: 'text' })], 0, ...rest));
}

/** The classes by which themes know marked lines. They blur what is out of focus, so it must not be grey as well. */
const HOST_CLASSES: Record<string, string> = {
  hll: 'hll highlighted',
  'line-ins': 'line-ins diff add',
  'line-del': 'line-del diff remove',
  'line-error': 'line-error highlighted error',
  'line-warning': 'line-warning highlighted warning',
  'line-focus': 'has-focus',
};

function withHostClasses(block: string): string {
  const marked = block
    .replace(/(?<=<span class="line )[^"]+/g, (names) => names.replace(/\S+/g, (name) => HOST_CLASSES[name] ?? name))
    .replaceAll('<mark>', '<mark class="highlighted-word">');
  if (!/<span class="line [^"]*has-focus/.test(marked)) return marked;
  return marked.replace(/(?<=^<div[^>]*? class="highlight)/, ' has-focused-lines');
}

/** Puts a block into VitePress's frame, where the site's theme styles it. */
export function inFrame(frame: string, block: string, copyButton: boolean): string {
  const hasButton = copyButton && !/^<div[^>]*? class="[^"]*\bno-copy\b/.test(block);
  return frame
    .replace(LINE_NUMBERS, '')
    .replace(/<button[^>]* class="copy"><\/button>/, hasButton ? '$&' : '')
    .replace(STAND_IN, () => withHostClasses(block));
}

// A rule for fences that was there before ours either draws some of them, as a diagram plugin does, and hands the rest
// down to markdown-it's own rule, or renders them all. Only markdown-it's own calls `highlight`, which tells them apart.
import type { MarkdownIt, Rule, Token } from './host.js';

type Call = Parameters<Rule>;

/** What `rule` makes of a fence by itself; undefined if it hands the fence down. */
function offer(rule: Rule, ...[tokens, index, options, env, self]: Call): string | undefined {
  const token = tokens[index];
  const { info, content } = token;
  const attrs = token.attrs && structuredClone(token.attrs);
  let handedDown = false;
  function highlight(): string {
    handedDown = true;
    return '<pre><code></code></pre>';
  }
  const html = rule(tokens, index, { ...options, highlight }, env, self);
  if (!handedDown) return html;
  // Rules cut up the token on the way down.
  Object.assign(token, { info, content, attrs });
  return undefined;
}

function plainLike(token: Token): Token {
  return Object.assign(Object.create(Object.getPrototypeOf(token)), token, { info: 'text', content: '', attrs: null });
}

/** Gives a function that renders the fences that the plugins loaded so far draw, and is undefined for all others. */
export function earlierClaims(md: MarkdownIt): ((...call: Call) => string | undefined) | undefined {
  const rule = md.renderer.rules.fence;
  const Renderer = md.renderer.constructor as new () => MarkdownIt['renderer'];
  if (!rule || rule === new Renderer().rules.fence) return undefined;
  let takesAll: boolean | undefined;
  return (tokens, index, ...rest) => {
    takesAll ??= offer(rule, [plainLike(tokens[index])], 0, ...rest) !== undefined;
    return takesAll ? undefined : offer(rule, tokens, index, ...rest);
  };
}

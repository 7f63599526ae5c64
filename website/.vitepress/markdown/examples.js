import { toHash } from '../../playground/link.js';

/** Shows a fence marked `md example`, which elsewhere reads as any block of Markdown, beside what it gives. */
export function examples(md) {
  md.core.ruler.after('block', 'examples', (state) => {
    const html = (content) => Object.assign(new state.Token('html_block', '', 0), { content, block: true });

    state.tokens = state.tokens.flatMap((token) => {
      if (token.type !== 'fence' || token.info.trim() !== 'md example') return token;
      const result = [];
      md.block.parse(token.content, md, state.env, result);
      const openings = result.filter(({ type }) => type === 'fence').map(({ map }) => map[0] + 1);
      // The Markdown stays plain, with each info string marked, so that all the colour is the result's.
      token.info = `text notations=false frame="none" wrap ${openings.length > 0 ? `{${openings}}` : ''}`;
      // Diagnostics then point into the page.
      for (const inner of result) inner.map &&= inner.map.map((line) => line + token.map[0] + 1);
      const link = md.utils.escapeHtml(`/playground/${toHash({ markdown: token.content })}`);
      return [
        html('<div class="example"><div class="example-source"><p class="example-label">Markdown</p>\n'),
        token,
        html(`</div><div class="example-result"><p class="example-label">Result <a href="${link}">Edit</a></p>\n`),
        ...result,
        html('</div></div>\n'),
      ];
    });
  });
}

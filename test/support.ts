import markdownItFencelight from 'fencelight/markdown-it';
import markedFencelight from 'fencelight/marked';
import rehypeFencelight from 'fencelight/rehype';
import remarkFencelight from 'fencelight/remark';
import { fromHtml } from 'hast-util-from-html';
import MarkdownIt from 'markdown-it';
import { Marked } from 'marked';
import rehypeStringify from 'rehype-stringify';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';

export const processor = (remarkPlugins, rehypePlugins) =>
  unified()
    .use(remarkParse)
    .use(remarkPlugins)
    .use(remarkRehype, { allowDangerousHtml: true })
    .use(rehypePlugins)
    .use(rehypeStringify);

export const renderers = {
  remark: (markdown, settings) => String(processor([[remarkFencelight, settings]], []).processSync(markdown)),
  rehype: (markdown, settings) => String(processor([], [[rehypeFencelight, settings]]).processSync(markdown)),
  'markdown-it': (markdown, settings) =>
    new MarkdownIt().use(markdownItFencelight, settings).render(markdown).trimEnd(),
  marked: (markdown, settings) =>
    new Marked(markedFencelight(settings))
      .parse(markdown)
      // marked's own list items start with no newline.
      .replace(/<li\b[^>]*>(?=<(?:p|div|blockquote)\b)/g, '$&\n')
      .trimEnd(),
};

export const fence = (info, code) => `~~~~${info}\n${code}\n~~~~\n`;

export function parseHtml(html) {
  const tree = fromHtml(html, { fragment: true });
  visit(tree, (node) => void delete node.position);
  return tree;
}

export const textOf = (node) => node.value ?? node.children.map(textOf).join('');

/** The elements with this tag, or with this class where it starts with a dot. */
export function all(tree, name) {
  const found = [];
  visit(tree, 'element', (node) => {
    if (node.tagName === name || node.properties.className?.some((each) => `.${each}` === name)) found.push(node);
  });
  return found;
}

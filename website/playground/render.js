import {
  getAllFilters,
  getAllLexers,
  getAllThemes,
  getFilterByName,
  getLexerByName,
  loadLanguage,
  registerFilter,
  stylesheet,
  tokenClass,
} from 'fencelight/lazy';
import * as plugins from 'fencelight/plugins';
import rehypeFencelight from 'fencelight/rehype/core';
import rehypeSanitize from 'rehype-sanitize';
import rehypeStringify from 'rehype-stringify';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { blocksIn } from '../galleries/scope.js';
import { SETTINGS } from './settings.js';

const builtin = { ...plugins };

// A /core entry carries no language or filter. It gets those of fencelight/lazy, which come when they are loaded.
const languages = getAllLexers().map(({ aliases }) => getLexerByName(aliases[0]));
for (const { name } of getAllFilters()) registerFilter(getFilterByName(name));

/** Wherever a language may be named: a fence, one inside it, CodeHilite's first line, or inline code. */
const NAMED = /(?:`{3,}|~{3,}|:::)(.+)|\{:([^{}\n]+)\}`|#!([^\s`]+)/g;

/** Raw HTML is shown as it was written, and an image as its description, so that nothing is fetched. */
const asText = (_, node) => ({ type: 'text', value: node.value ?? node.alt ?? '' });
const handlers = { html: asText, image: asText, imageReference: asText };

export const themes = getAllThemes().map(({ name }) => name);
export const themeCss = (name) => stylesheet(name, { selector: blocksIn('chosen-theme') });

function settingsOf(on, ...morePlugins) {
  const plain = SETTINGS.filter((name) => !(name in builtin)).map((name) => [name, on.includes(name)]);
  const chosen = SETTINGS.filter((name) => name in builtin && on.includes(name)).map((name) => builtin[name]);
  return {
    ...Object.fromEntries(plain),
    inlineTokens: on.includes('inlineTokens') && on.includes('inlineCode'),
    wordPatterns: on.includes('wordPatterns') && 'linear',
    languages,
    plugins: [...chosen, builtin.labels, builtin.captions, ...morePlugins],
  };
}

/** Renders Markdown with the settings named in `on`. `types` gives the token type of each `class` in the HTML. */
export async function render(markdown, on) {
  const named = new Set([...markdown.matchAll(NAMED)].map((match) => match.slice(1).join('').trim()));
  await Promise.all([...named].map((info) => loadLanguage(info)));

  const types = new Map();
  const noteTypes = {
    name: 'token-types',
    tokens({ tokens }) {
      for (const { type } of tokens) types.set(tokenClass(type), type);
    },
  };
  const diagnostics = [];
  const processor = unified()
    .use(remarkParse)
    .use(remarkGfm)
    .use(remarkRehype, { handlers })
    .use(rehypeSanitize)
    .use(rehypeFencelight, { ...settingsOf(on, noteTypes), onDiagnostic: (found) => diagnostics.push(found) })
    .use(rehypeStringify);
  const hast = processor.runSync(processor.parse(markdown), markdown);
  return { hast, html: processor.stringify(hast), diagnostics, types };
}

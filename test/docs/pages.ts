// The manual, parsed as GitHub shows it.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const read = (file) => readFileSync(join(root, file), 'utf8');

const parser = unified().use(remarkParse).use(remarkGfm);

export function parsePage(file, text = read(file)) {
  const tree = parser.parse(text);
  const nodes = (types) => {
    const found = [];
    visit(tree, types, (node) => void found.push(node));
    return found;
  };
  return { file, text, tree, nodes };
}

export const docs = readdirSync(join(root, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

export const pages = ['README.md', 'CONTRIBUTING.md', ...docs].map((file) => parsePage(file));

/** The fences in some languages, each with its place. */
export const fencesIn = (...languages) =>
  pages.flatMap(({ file, nodes }) =>
    nodes('code')
      .filter(({ lang }) => languages.includes(lang))
      .map(({ lang, meta, value, position }) => ({ place: `${file}:${position.start.line}`, lang, meta, code: value })),
  );

import { entries } from '../scripts/entries.js';

/** The manual, by task. Every page of docs/ has a line here. */
const MANUAL = {
  Start: {
    start: 'Getting started',
    comparison: 'Beside other highlighters',
    migrating: 'Moving from another tool',
    upgrading: 'Upgrading from 0.1',
  },
  'Write fences': {
    fences: 'Fence syntax',
    blocks: 'Frames, tabs and annotations',
    imports: 'Code from files',
    shiki: 'Twoslash',
    diagnostics: 'Diagnostics',
    'gallery/languages': 'Gallery of languages',
  },
  'Your host': {
    astro: 'Astro',
    starlight: 'Starlight',
    docusaurus: 'Docusaurus',
    next: 'Next.js',
    vitepress: 'VitePress',
    plugins: 'remark, rehype, markdown-it, marked',
    react: 'React',
    'other-hosts': 'Other hosts',
    streaming: 'Streaming',
    settings: 'Settings',
    client: 'The client',
    security: 'Untrusted Markdown',
  },
  Themes: {
    themes: 'Using themes',
    'gallery/themes': 'Gallery of themes',
    textmate: 'VS Code grammars and themes',
  },
  Extend: {
    'writing-a-plugin': 'Writing a plugin',
    'writing-a-lexer': 'Writing a lexer',
    architecture: 'Architecture',
    contributing: 'Contributing',
  },
  Reference: {
    'api/': 'API',
    languages: 'Languages and options',
    tokens: 'Token types',
    library: 'The library',
    'finding-lexers': 'Finding lexers',
    filters: 'Filters',
    formatters: 'Formatters',
    latex: 'LaTeX',
    cli: 'The command',
    performance: 'Performance',
  },
};

export const sidebar = {
  '/api/': [{ text: 'Entries', items: entries.map(({ name }) => ({ text: name, link: `/api/${name}` })) }],
  '/': Object.entries(MANUAL).map(([text, pages]) => ({
    text,
    items: Object.entries(pages).map(([page, label]) => ({ text: label, link: `/${page}` })),
  })),
};

export const nav = [
  { text: 'Manual', link: '/start', activeMatch: '^/(?!$|api/|gallery/|playground/)' },
  { text: 'Languages', link: '/gallery/languages' },
  { text: 'Themes', link: '/gallery/themes' },
  { text: 'API', link: '/api/', activeMatch: '^/api/' },
  { text: 'Playground', link: '/playground/' },
];

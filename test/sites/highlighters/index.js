// The tests import the other highlighters from here, where they are installed.
export { default as rehypeShiki } from '@shikijs/rehype';
export { default as rehypeExpressiveCode } from 'rehype-expressive-code';
export { default as rehypeHighlight } from 'rehype-highlight';
export { default as rehypePrettyCode } from 'rehype-pretty-code';
export { default as rehypePrism } from 'rehype-prism-plus';

import { fileURLToPath } from 'node:url';
import createMDX from '@next/mdx';

const withMDX = createMDX({ options: { rehypePlugins: [['fencelight/next', { inlineCode: true }]] } });

export default withMDX({
  pageExtensions: ['jsx', 'mdx'],
  output: 'export',
  // Only because fencelight is linked from above this folder.
  turbopack: { root: fileURLToPath(new URL('../..', import.meta.url)) },
});

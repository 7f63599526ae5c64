import markdoc from '@astrojs/markdoc';
import starlight from '@astrojs/starlight';
import { defineConfig } from 'astro/config';
import fencelight from 'fencelight/astro';

export default defineConfig({
  site: 'https://example.com',
  integrations: [
    fencelight(),
    starlight({
      title: 'Bird table',
      locales: { root: { label: 'English', lang: 'en' }, de: { label: 'Deutsch', lang: 'de' } },
      pagefind: false,
    }),
    markdoc(),
  ],
});

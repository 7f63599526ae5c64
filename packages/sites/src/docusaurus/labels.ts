import { createRequire } from 'node:module';
import { findPackage } from '../integration/index.js';

/** The parts of a plugin's context that tell the language of a build. */
export interface Locale {
  readonly i18n: { readonly currentLocale: string };
  readonly codeTranslations?: Readonly<Record<string, string>>;
}

const MESSAGES = {
  copy: 'theme.CodeBlock.copyButtonAriaLabel',
  copied: 'theme.CodeBlock.copied',
  wrap: 'theme.CodeBlock.wordWrapToggle',
};

const cssString = (text: string): string =>
  `"${text.replace(/["\\<\p{Cc}]/gu, (character) => `\\${character.charCodeAt(0).toString(16)} `)}"`;

/** The buttons' labels as the site, or else its theme in the folder `theme`, translates them. */
export async function labelsCss({ i18n, codeTranslations }: Locale, theme: string | undefined): Promise<string> {
  const folder = theme && findPackage(theme, '@docusaurus/theme-translations');
  const read = folder && createRequire(import.meta.url)(folder).readDefaultCodeTranslationMessages;
  const messages = { ...(await read?.({ locale: i18n.currentLocale, name: 'theme-common' })), ...codeTranslations };
  const labels = Object.entries(MESSAGES).filter(([, id]) => typeof messages[id] === 'string');
  const declarations = labels.map(([name, id]) => `--fencelight-label-${name}: ${cssString(messages[id])}`);
  return labels.length > 0 ? `:where(:root) { ${declarations.join('; ')} }\n` : '';
}

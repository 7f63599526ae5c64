import { classesOf, findCode, type Plugin } from '@fencelight/fence';
import type { Element } from 'hast';
import { HIGHLIGHTED } from './magic-comments.js';

function addClasses({ properties }: Element, ...names: string[]): void {
  properties.className = [...classesOf(properties), ...names];
}

const childrenWith = (parent: Element, name: string): Element[] =>
  parent.children.filter(
    (child): child is Element => child.type === 'element' && classesOf(child.properties).includes(name),
  );

/**
 * For `theme: 'site'`: the names by which a site's CSS finds Docusaurus's blocks. Those of its CSS modules end in a
 * hash, so sites select them as `div[class*="codeBlockTitle"]`.
 */
export const hostClasses: Plugin = {
  name: 'docusaurus-classes',
  block(block, { language }) {
    addClasses(block, 'theme-code-block', 'codeBlockContainer_fl', `language-${language}`);
    for (const title of childrenWith(block, 'filename')) {
      title.tagName = 'div';
      addClasses(title, 'codeBlockTitle_fl');
    }
    const code = findCode(block);
    if (!code) return;
    addClasses(code, 'codeBlockLines_fl');
    for (const line of childrenWith(code, 'hll')) addClasses(line, HIGHLIGHTED);
  },
};

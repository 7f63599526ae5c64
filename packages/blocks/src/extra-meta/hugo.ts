import type { Element } from 'hast';
import { lineAnchors } from '../line-anchors/index.js';
import type { Reader } from './reader.js';

/** `tabWidth=2`. The tabs stay tabs, also in the copy. */
export const tabWidth: Reader = (fence) => {
  const width = fence.attribute('tabWidth');
  if (width === undefined) return;
  if (/^[1-8]$/.test(width)) fence.setData('tabwidth', width);
  else fence.report('bad-option', 'The option "tabWidth" takes a whole number from 1 to 8.');
};

/** `anchorlinenos=true` links the numbers. `lineanchors=a` keeps Hugo's ids, as `a-3`, for the links that there are. */
export const hugoAnchors: Reader = (fence) => {
  const prefix = fence.attribute('lineanchors');
  const isAsked = /^(?:true|)$/.test(fence.attribute('anchorlinenos') ?? (prefix ? '' : 'false'));
  if (!fence.numbered || !isAsked) return undefined;
  const isName = /^[A-Za-z][\w-]*$/.test(prefix ?? '');
  if (prefix && !isName)
    fence.report('bad-option', 'The option "lineanchors" takes a letter, then letters, digits, - or _.');
  return (line, context) => {
    if (!line.properties.id) lineAnchors.line?.(line, context);
    const id = `${prefix}-${context.number}`;
    // The page numbers a seed that it has had before.
    if (isName && !fence.page.id(id).includes('_')) (line.children[0] as Element).properties.id = id;
  };
};

import type { Element, Properties } from 'hast';
import type { Position } from 'unist';
import type { VFile } from 'vfile';
import type { Place } from './diagnostic.js';
import type { Highlighter } from './highlighter.js';
import type { HostList, Page } from './plugins/page.js';
import { findCode } from './render/hooks.js';

/** Reports diagnostics as messages on the file. */
export function placeInFile(file: VFile, position: Position | undefined, page?: Page, list?: HostList): Place {
  return {
    page,
    list,
    locate: () => position?.start ?? { line: 1, column: 1 },
    report({ code, message }, strict) {
      const details = { place: position, ruleId: code, source: 'fencelight' };
      if (strict) file.fail(message, details);
      file.message(message, details);
    },
  };
}

/** An element's classes, which plugins give as a list, as a string, or as a list of such strings. */
export function classesOf({ className }: Properties): string[] {
  return (Array.isArray(className) ? className.join(' ') : String(className ?? '')).match(/\S+/g) ?? [];
}

/** Gives `target` the properties that other plugins had set, without undoing ours. */
export function keepProperties(target: Element | undefined, theirs: Properties = {}): void {
  if (!target) return;
  const ours = target.properties;
  for (const name in theirs) {
    if (name !== 'className') ours[name] = theirs[name];
    else {
      const added = classesOf(theirs).filter((each) => !each.startsWith('language-'));
      if (added.length > 0) ours.className = [...new Set([...classesOf(ours), ...added])];
    }
  }
}

/** Leaves the fence's meta and properties where later plugins look for them: on the `code` element. */
export function keepForOthers(block: Element, meta: string | null | undefined, properties?: Properties): void {
  const code = findCode(block);
  keepProperties(code, properties);
  if (code && meta) code.data = { ...code.data, meta } as Element['data'];
}

/** An image's alt text without the markers of its inline code. Only the Markdown still says which part was code. */
export function withoutMarkers(highlighter: Highlighter, alt: string, markdown: string, position?: Position): string {
  const pieces = position ? markdown.slice(position.start.offset, position.end.offset).split(/`+/) : [];
  let shown = '';
  let at = 0;
  for (let i = 1; i < pieces.length - 1; i += 2) {
    const code = pieces[i].trim();
    const found = alt.indexOf(code, at);
    if (found < 0) break;
    shown += alt.slice(at, found) + code.slice(...highlighter.inlineRange(code));
    at = found + code.length;
  }
  return shown + alt.slice(at);
}

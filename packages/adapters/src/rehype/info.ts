import { classesOf } from '@fencelight/fence';
import type { Element } from 'hast';
import type { Source } from './source.js';

/** A fence's info string, which hosts cut in two and keep in different places, or drop the second part of. */
export function readInfo(pre: Element, code: Element, source: Source): { language: string; meta: string } {
  const data = (code.data ?? {}) as { lang?: unknown; meta?: unknown };
  const fromClass = classesOf(code.properties)
    .find((name) => name.startsWith('language-'))
    ?.slice('language-'.length);
  const language = typeof data.lang === 'string' ? data.lang : (fromClass ?? '');
  const meta = data.meta ?? code.properties.metastring;
  return { language, meta: typeof meta === 'string' ? meta : language && source.metaOf(pre, language) };
}

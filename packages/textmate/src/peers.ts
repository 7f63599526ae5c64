import { createRequire } from 'node:module';
import { join } from 'node:path';
import type * as TextMate from '@shikijs/core/textmate';
import type { createJavaScriptRegexEngine } from '@shikijs/engine-javascript';
import { type Collection, SHIKI, STARRY_NIGHT, shikiCollection, starryNightCollection } from './collections.js';

const CORE = '@shikijs/core';
const ENGINE = '@shikijs/engine-javascript';

/** What is used of Shiki and of starry-night. */
export interface Peers {
  readonly textMate: typeof TextMate;
  /** A `forgiving` engine passes over a pattern that it cannot translate; the other throws. */
  engine(forgiving: boolean): ReturnType<typeof createJavaScriptRegexEngine>;
  readonly shiki: Collection;
  /** It need not be installed. */
  readonly starryNight?: Collection;
}

/** Looks beside fencelight, and then in the project, for a fencelight that is linked or installed globally. */
function requireFor(peer: string): NodeJS.Require | undefined {
  return [import.meta.url, join(process.cwd(), 'package.json')].map(createRequire).find((require) => {
    try {
      return Boolean(require.resolve(peer));
    } catch {
      return false;
    }
  });
}

/** `require` is the one way to load an ES module synchronously, and to say what is missing when it fails. */
function load(): Peers {
  const peers = [CORE, ENGINE, SHIKI];
  const [core, engine, langs] = peers.map(requireFor);
  if (!core || !engine || !langs) {
    const missing = peers.filter((peer) => !requireFor(peer));
    throw new Error(`fencelight/textmate needs packages that are not installed. Run: npm install ${missing.join(' ')}`);
  }
  if (!(process.features as { require_module?: boolean }).require_module) {
    throw new Error('fencelight/textmate needs require() of ES modules, which Node has from 20.19 and from 22.12.');
  }
  const starryNight = requireFor(STARRY_NIGHT);
  // Languages that embed the same grammar share its translated patterns.
  const patterns = [new Map(), new Map()];
  return {
    textMate: core(`${CORE}/textmate`),
    engine: (forgiving) =>
      engine(ENGINE).createJavaScriptRegexEngine({ forgiving, cache: patterns[Number(forgiving)] }),
    shiki: shikiCollection(langs),
    starryNight: starryNight && starryNightCollection(starryNight),
  };
}

let loaded: Peers | undefined;

export function loadPeers(): Peers {
  loaded ??= load();
  return loaded;
}

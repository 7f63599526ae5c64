import { fenceToHtml } from 'fencelight';
import { fencesOf, MAIN_LANGUAGES } from '../lib/samples.mjs';

const fences = fencesOf(MAIN_LANGUAGES);
/** Info strings that have never been seen before. */
const NEW = [
  (language, i) => `${language} title="file ${i}" {1}`,
  (language, i) => `${language}(keywords=["word${i}"], tabsize=${i % 65})`,
  (_, i) => `php(disabledmodules=["module${i}"])`,
  (_, i) => `console(prompt="${i}> ")`,
  (_, i) => `language${i}`,
];

const held = [];
for (let i = 1; i <= 1_000_000; i++) {
  const { code, language } = fences[i % fences.length];
  fenceToHtml(code, i % 10 === 0 ? NEW[(i / 10) % NEW.length](language, i) : language);
  if (i % 200_000 > 0) continue;
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  held.push((heapUsed + external) / 1e6);
}
console.log(JSON.stringify(held));

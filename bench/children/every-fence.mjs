// A new process imports a highlighter, and highlights every fence once.
import { fencesOf, MAIN_LANGUAGES } from '../lib/samples.mjs';

const LOADERS = {
  fencelight: async () => (await import('fencelight')).fenceToHtml,
  'fencelight, without WebAssembly'() {
    delete globalThis.WebAssembly;
    return LOADERS.fencelight();
  },
  async '@pierre/highlights'() {
    const { codeToHtml, pierreDark } = await import('@pierre/highlights');
    const decoder = new TextDecoder();
    return (code, lang) => decoder.decode(codeToHtml(code, { lang, theme: pierreDark }));
  },
  async Prism() {
    const { default: Prism } = await import('prismjs/prism.js');
    const { default: loadLanguages } = await import('prismjs/components/index.js');
    loadLanguages(MAIN_LANGUAGES.filter((language) => language !== 'html'));
    return (code, language) => Prism.highlight(code, Prism.languages[language], language);
  },
};

const fences = fencesOf(MAIN_LANGUAGES);
const start = performance.now();
const highlight = await LOADERS[process.argv[2]]();
// Reading a character makes the engine join a string that was built in pieces.
for (const { code, language } of fences) highlight(code, language).charCodeAt(0);
const time = performance.now() - start;
console.log(time);

import { onMounted, onUnmounted, reactive, ref, shallowRef, watch } from 'vue';
import { fromHash, MAX_LINK, toHash } from './link.js';
import { DEFAULT_SETTINGS, SETTINGS } from './settings.js';
import welcome from './welcome.txt?raw';

const count = (number) => number.toLocaleString('en');
const tooLarge = (hash) => `it has ${count(hash.length)} characters, and the limit is ${count(MAX_LINK)}.`;

/** What the visitor chose, kept in step with its result and with the page's link. */
export function usePlayground() {
  const state = reactive({ markdown: welcome, theme: '', settings: DEFAULT_SETTINGS });
  const engine = shallowRef();
  const result = shallowRef({ html: '', diagnostics: [], types: new Map() });
  const notice = ref('');
  const failure = ref('');

  function readLink() {
    if (location.hash.length > MAX_LINK) {
      notice.value = `This link is too large to open: ${tooLarge(location.hash)}`;
      return;
    }
    // A link to a line or a heading says nothing of the state.
    const { markdown, theme, settings } = fromHash(location.hash);
    if (markdown !== undefined) state.markdown = markdown;
    if (theme !== undefined) state.theme = theme;
    if (settings) state.settings = SETTINGS.filter((name) => settings.includes(name));
  }

  async function share() {
    const hash = toHash(state);
    if (hash.length > MAX_LINK) {
      notice.value = `This is too large for a link: ${tooLarge(hash)}`;
      return;
    }
    history.replaceState(history.state, '', hash);
    try {
      await navigator.clipboard.writeText(location.href);
      notice.value = 'The link is copied.';
    } catch {
      notice.value = 'The link is in the address bar.';
    }
  }

  async function update(_, __, onStale) {
    let isStale = false;
    onStale(() => {
      isStale = true;
    });
    try {
      // The condition keeps the package out of the bundle that renders the pages.
      engine.value ??= import.meta.env.SSR ? undefined : await import('./render.js');
      if (!engine.value.themes.includes(state.theme)) state.theme = '';
      const rendered = await engine.value.render(state.markdown, state.settings);
      if (isStale) return;
      result.value = rendered;
      failure.value = '';
    } catch (error) {
      if (!isStale) failure.value = `This could not be rendered: ${error.message}`;
    }
  }

  onMounted(() => {
    readLink();
    addEventListener('hashchange', readLink);
    watch(state, update, { immediate: true });
  });
  onUnmounted(() => removeEventListener('hashchange', readLink));

  return { state, engine, result, notice, failure, share };
}

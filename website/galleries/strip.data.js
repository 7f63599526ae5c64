import gallery from './themes.data.js';

const SHOWN = ['night-owl', 'github', 'dracula'];

/** A few of the gallery's themes, so that the home page need not load them all. */
export default {
  load() {
    const { samples, themes } = gallery.load();
    return { html: samples.Python, themes: SHOWN.map((shown) => themes.find(({ name }) => name === shown)) };
  },
};

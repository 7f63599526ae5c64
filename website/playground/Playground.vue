<script setup>
import { computed, ref } from 'vue';
import './playground.css';
import { SETTINGS } from './settings.js';
import { usePlayground } from './state.js';

const VIEWS = ['Preview', 'HTML', 'HAST'];

const { state, engine, result, notice, failure, share } = usePlayground();
const view = ref(VIEWS[0]);
const token = ref();

const css = computed(() => (engine.value?.themes.includes(state.theme) ? engine.value.themeCss(state.theme) : ''));
const source = computed(() => {
  const { html, hast } = result.value;
  return view.value === 'HTML'
    ? html
    : JSON.stringify(hast, (key, value) => (key === 'position' ? undefined : value), 2);
});

function inspect({ target }) {
  const type = target.closest('.highlight') && result.value.types.get(target.className);
  if (type && target.className) token.value = { type, name: target.className, text: target.textContent };
}
</script>

<template>
  <div class="controls">
    <label for="theme">Theme</label>
    <select id="theme" v-model="state.theme">
      <option value="">As this site</option>
      <option v-for="name in engine?.themes" :key="name">{{ name }}</option>
    </select>
    <button type="button" @click="share">Share link</button>
    <span role="status">{{ notice }}</span>
  </div>
  <fieldset class="settings">
    <legend>Settings</legend>
    <label v-for="name in SETTINGS" :key="name"><input v-model="state.settings" type="checkbox" :value="name">{{ name }}</label>
  </fieldset>

  <div class="playground">
    <div class="pane">
      <div class="pane-head"><label for="markdown">Markdown</label></div>
      <textarea
        id="markdown"
        v-model="state.markdown"
        spellcheck="false"
        autocapitalize="off"
        autocomplete="off"
        @input="notice = ''"
      />
      <section class="pane-foot diagnostics" aria-label="Diagnostics" aria-live="polite">
        <p v-if="failure" class="diagnostic">{{ failure }}</p>
        <p v-for="({ line, column, message, code }, index) in result.diagnostics" :key="index" class="diagnostic">
          <code>{{ line }}:{{ column }}</code> {{ message }} <code>{{ code }}</code>
        </p>
        <p v-if="!failure && result.diagnostics.length === 0">No diagnostics.</p>
      </section>
    </div>

    <section class="pane" aria-label="Result">
      <div class="pane-head">
        <button v-for="name in VIEWS" :key="name" type="button" :aria-pressed="view === name" @click="view = name">
          {{ name }}
        </button>
      </div>
      <div v-if="view === 'Preview'" class="preview chosen-theme" @pointerover="inspect" v-html="result.html" />
      <pre v-else class="source" tabindex="0">{{ source }}</pre>
      <component :is="'style'" v-if="css">{{ css }}</component>
      <div class="pane-foot token">
        <p v-if="token"><code>{{ token.text }}</code> is <b>{{ token.type }}</b>, with the class <code>{{ token.name }}</code></p>
        <p v-else>Point at a token to see its <a href="/tokens.html">type and class</a>.</p>
      </div>
    </section>
  </div>
</template>

<script setup>
import { computed, ref } from 'vue';
import './gallery.css';
import { data as languages } from './languages.data.js';

const query = ref('');
const withOptions = ref(false);

function isShown({ name, aliases, filenames, options }) {
  const wanted = query.value.trim().toLowerCase();
  const isNamed = [name, ...aliases, ...filenames].some((word) => word.toLowerCase().includes(wanted));
  return isNamed && (!withOptions.value || options.length > 0);
}
const count = computed(() => languages.filter(isShown).length);
</script>

<template>
  <div class="controls">
    <label>Find <input v-model="query" type="search" placeholder="rust, yml, *.tf"></label>
    <label><input v-model="withOptions" type="checkbox"> With options of their own</label>
    <span role="status">{{ count }} of {{ languages.length }} languages</span>
  </div>
  <div class="gallery languages">
    <section v-for="language in languages" v-show="isShown(language)" :id="language.aliases[0]" :key="language.name">
      <header>
        <h2>{{ language.name }}</h2>
        <span class="aliases" :title="language.aliases.join(', ')">{{ language.aliases.join(' · ') }}</span>
      </header>
      <div v-html="language.html" />
      <details v-if="language.options.length > 0">
        <summary>Options: {{ language.options.map(({ name }) => name).join(', ') }}</summary>
        <dl>
          <template v-for="{ name, takes, parts } in language.options" :key="name">
            <dt><code>{{ name }}</code> {{ takes }}</dt>
            <dd>
              <component :is="index % 2 ? 'code' : 'span'" v-for="(part, index) in parts" :key="index">{{ part }}</component>
            </dd>
          </template>
        </dl>
      </details>
    </section>
  </div>
</template>

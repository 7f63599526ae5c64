<script setup>
import { computed, ref } from 'vue';
import ThemeCard from './ThemeCard.vue';
import { data } from './themes.data.js';

const sample = ref(Object.keys(data.samples)[0]);
const kind = ref('all');
const themes = computed(() => data.themes.filter(({ dark }) => ['all', dark ? 'dark' : 'light'].includes(kind.value)));
</script>

<template>
  <div class="controls">
    <label>Code <select v-model="sample"><option v-for="(_, name) in data.samples" :key="name">{{ name }}</option></select></label>
    <label>Show <select v-model="kind"><option>all</option><option>light</option><option>dark</option></select></label>
    <span role="status">{{ themes.length }} themes</span>
  </div>
  <div class="gallery themes">
    <ThemeCard v-for="theme in themes" :key="theme.name" :theme="theme" :html="data.samples[sample]" />
  </div>
</template>

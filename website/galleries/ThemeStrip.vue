<script setup>
import { data } from './strip.data.js';
import ThemeCard from './ThemeCard.vue';
</script>

<template>
  <div class="gallery themes">
    <ThemeCard v-for="theme in data.themes" :key="theme.name" :theme="theme" :html="data.html" heading="h3" />
  </div>
</template>

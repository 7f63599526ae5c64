<script setup>
import { toHash } from '../playground/link.js';
import './gallery.css';

defineProps({ theme: Object, html: String, heading: { type: String, default: 'h2' } });
</script>

<template>
  <section>
    <header>
      <component :is="heading" :title="theme.credit">{{ theme.name }}</component>
      <a :href="`/playground/${toHash({ theme: theme.name })}`" :aria-label="`Try ${theme.name}`">Try</a>
    </header>
    <div :class="`theme-${theme.name}`" v-html="html + theme.css" />
  </section>
</template>

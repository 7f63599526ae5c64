import { type Analyser, weighDialect } from '../shared/clues.js';
import { analyseHtml, analyseJavascript, analyseTypescript } from '../web/clues.js';

const analyseMarkupOrScript: Analyser = (text) => Math.max(analyseHtml(text), analyseJavascript(text));

export const analyseVue: Analyser = (text) =>
  weighDialect(text, analyseMarkupOrScript, [
    [10, /^<template[ >]|^<script [^>\n]*\bsetup\b|^<style scoped/gm],
    [5, /\s(v-[a-z]+|:[a-z-]+|@click)="/g],
  ]);

export const analyseSvelte: Analyser = (text) =>
  weighDialect(text, analyseMarkupOrScript, [
    [10, /\{[#:/](if|each|await|snippet|else)\b(?!\}\})|\{@(html|render) |<svelte:|\s(on|bind):\w+=\{/g],
    [2, /^<script( lang.*)?>\n(\/\/ \n)*(import|let|export let) /g],
  ]);

export const analyseAstro: Analyser = (text) =>
  weighDialect(text, analyseMarkupOrScript, [
    [14, /^---\n(\/\/ \n)*(import|const|let|export|interface) |\bAstro\.[a-z]|\sclient:[a-z]+[ />=]/g],
  ]);

export const analyseGlimmerJs: Analyser = (text) =>
  /\bfrom ['"]@(ember|glimmer)\//.test(text) ? weighDialect(text, analyseJavascript, [[25, /<template>/g]]) : 0;

export const analyseGlimmerTs: Analyser = (text) =>
  analyseGlimmerJs(text) &&
  weighDialect(text, analyseGlimmerJs, [[10, /^(export )?interface \w+ \{|\bComponent<|: TOC</gm]]);

export const analyseAngularHtml: Analyser = (text) =>
  /^import /m.test(text)
    ? 0
    : weighDialect(text, analyseHtml, [[9, /\s(\*ng[A-Z]\w+|\[\(\w+\)\]|\(click\))="|^@for \(\w+ of .*; track /gm]]);

export const analyseAngularTs: Analyser = (text) =>
  /\btemplate: `/.test(text) ? weighDialect(text, analyseTypescript, [[25, /^@Component\(\{/gm]]) : 0;

import { fail } from 'node:assert';
import { fenceToHtml } from 'fencelight';
import { ownSample } from '../lib/samples.mjs';

const [language, meta = ''] = process.argv.slice(2);
const sample = ownSample(language);
const code = sample.repeat(Math.floor(2_000_000 / sample.length));
fenceToHtml(sample, language);
const before = process.memoryUsage.rss();
const html = fenceToHtml(code, `${language} ${meta}`, { onDiagnostic: ({ message }) => fail(message) });
html.charCodeAt(html.length >> 1);
console.log((process.resourceUsage().maxRSS * 1024 - before) / 1e6);

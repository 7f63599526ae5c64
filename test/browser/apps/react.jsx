import { python } from 'fencelight/languages';
import { frames } from 'fencelight/plugins';
import { CodeBlock, Pre } from 'fencelight/react';
import { CodeBlock as CoreBlock } from 'fencelight/react/core';
import { CodeBlock as LazyBlock } from 'fencelight/react/lazy';
import streamdownFencelight from 'fencelight/streamdown';
import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import Markdown from 'react-markdown';
import { Streamdown } from 'streamdown';

window.diagnostics = [];
const onDiagnostic = ({ code }) => window.diagnostics.push(code);
const components = { pre: (props) => <Pre {...props} settings={{ onDiagnostic }} /> };
const plugins = { code: streamdownFencelight() };
const HOSTS = {
  block: (props) => <CodeBlock {...props} />,
  core: (props) => <CoreBlock {...props} settings={{ languages: [python] }} />,
  framed: (props) => <CoreBlock {...props} settings={{ languages: [python], plugins: [frames] }} />,
  lazy: (props) => <LazyBlock {...props} />,
  markdown: (text) => <Markdown components={components}>{text}</Markdown>,
  streamdown: (text) => <Streamdown plugins={plugins}>{text}</Streamdown>,
};

const container = document.getElementById('root');
let root;
window.show = (host, input) => {
  root ??= createRoot(container);
  flushSync(() => root.render(<StrictMode>{HOSTS[host](input)}</StrictMode>));
};
window.hydrate = (host, input, html) => {
  container.innerHTML = html;
  window.served = container.querySelector('.k');
  root = hydrateRoot(container, <StrictMode>{HOSTS[host](input)}</StrictMode>);
};

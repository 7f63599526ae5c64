import { type ComponentType, createElement, Suspense } from 'react';
import type { View, ViewProps } from './components.js';

/** The code in its frame, for as long as there is no highlighter. */
export const Unlexed: View = ({ fence: { code, className = '', customStyle: style } }) =>
  createElement(
    'div',
    { className: `highlight ${className}`.trim(), 'data-language': 'text', style },
    createElement('pre', { tabIndex: 0 }, createElement('code', null, code)),
  );

/** A view that may be still to load. While it waits, React keeps what a server has written. */
export const awaiting =
  (view: ComponentType<ViewProps>): View =>
  (props) =>
    createElement(Suspense, { fallback: createElement(Unlexed, props) }, createElement(view, props));

import { format, getFormatterByName } from '@fencelight/formatters';
import { defineTheme } from '@fencelight/themes';

export const tokens = (...pairs) => pairs.map(([type, value]) => ({ type, value }));
export const write = (name, options, ...pairs) => format(tokens(...pairs), getFormatterByName(name, options));

/** Keywords have every attribute, and nothing else has any. */
export const style = defineTheme({
  name: 'trial',
  muted: '#888888',
  styles: { Keyword: 'bold italic underline #ff0000 bg:#0000ff', Error: 'border:#00ff00' },
});

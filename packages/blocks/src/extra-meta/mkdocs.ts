import type { Reader } from './reader.js';

/** `linenums="1 1 5"`: every fifth number stands out. */
export const specialLines: Reader = (fence) => {
  const every = Number(fence.attribute('linenums')?.trim().split(/\s+/)[2]);
  return ({ properties }) => {
    if (Number(properties.dataLine) % every === 0) (properties.className as string[]).push('line-special');
  };
};

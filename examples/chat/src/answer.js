import text from './answer.md';

const RATES = Array.from({ length: 250 }, (_, i) => i + 1);

/** The answer, with its test of eight lines written out for each rate. */
export const answer = text.replace(/def test_rate_[^`]*/, (test) =>
  RATES.map((rate) => test.replaceAll('RATE', rate)).join(''),
);

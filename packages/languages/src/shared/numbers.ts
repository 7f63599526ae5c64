import { type Pattern, type Rule, re } from '@fencelight/core';

export interface NumberSyntax {
  /** What may stand between digits. */
  readonly separator?: '_' | "'" | '';
  /** What may follow a whole number, such as `/[uUlL]+/`. */
  readonly integerSuffix?: Pattern;
  /** What may follow a fraction, and makes one of a whole number. */
  readonly floatSuffix?: Pattern;
  /** Whether `1.` is a number. It never is before another dot or a name, as in `1..2` and `1.max`. */
  readonly trailingDot?: boolean;
  /** Whether `.5` is a number. */
  readonly leadingDot?: boolean;
  /** Whether `017` is octal, as `0o17` always is. */
  readonly zeroOctal?: boolean;
}

/** Binary, octal, hexadecimal, decimal and floating-point numbers, in the manner of C and its heirs. */
export function numbers(syntax: NumberSyntax = {}): Rule[] {
  const { separator = '_', integerSuffix, floatSuffix, trailingDot = true, leadingDot = true, zeroOctal } = syntax;
  const run = (digit: string): Pattern =>
    separator === "'" ? re`[${digit}]+(?:'[${digit}]+)*` : re`${separator && '_*'}[${digit}][${digit}${separator}]*`;
  const optional = (suffix?: Pattern): Pattern => (suffix ? re`${suffix}?` : re``);
  const digits = separator === '_' ? /\d[\d_]*/ : run('0-9');
  const hex = run('0-9a-fA-F');
  const exponent = re`[eE][+-]?${digits}`;
  const whole = optional(integerSuffix);
  const fraction = optional(floatSuffix);
  const floats = [
    re`${digits}(?:\.${digits}${exponent}?|\.?${exponent})${fraction}`,
    floatSuffix && re`${digits}${trailingDot ? '\\.?' : ''}${floatSuffix}(?!\w)`,
    trailingDot && re`${digits}\.(?![.\w])`,
    leadingDot && re`(?<![\w.)\]])\.${digits}${exponent}?${fraction}`,
  ];
  return [
    [re`0[xX](?:${hex}\.?${hex}?|\.${hex})[pP][+-]?${digits}${fraction}`, 'Number.Float'],
    [re`0[xX]${hex}${whole}`, 'Number.Hex'],
    [re`0[bB]${run('01')}${whole}`, 'Number.Bin'],
    ...floats.flatMap((pattern): Rule[] => (pattern ? [[pattern, 'Number.Float']] : [])),
    [re`0[oO]${zeroOctal ? '?' : ''}${run('0-7')}${whole}(?!\d)`, 'Number.Oct'],
    [re`${digits}${whole}`, 'Number.Integer'],
  ];
}

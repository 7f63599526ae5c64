import { describe, expect, test } from 'vitest';
import { tokensOf } from './support.js';

const LETTERS = {
  'Name.Class': 'T',
  'Name.Class.Base': 'B',
  'Name.Class.Declared': 'D',
  'Name.Class.Call': 'N',
  'Name.Function': 'F',
  'Name.Attribute.Call': 'F',
  'Name.Parameter': 'P',
  'Name.Variable.Parameter': 'P',
  'Name.Attribute': 'M',
  'Name.Property': 'M',
  'Name.Variable': 'V',
  'Name.Scope': 'S',
  'Comment.Multiline.Tag': 'tag',
  'Comment.Single.Tag': 'tag',
  'String.Interpol': 'field',
};

/** Each line is code with its roles written in, as `T‹List›`. What is not marked has none of these roles. */
const CASES = {
  c: [
    'static T‹Node› *F‹find›(const struct T‹list› *P‹all›, T‹key› * P‹k›, int (*P‹same›)(void *P‹a›));',
    'int F‹main› (int P‹argc›, char *P‹argv›[4], T‹Env› P‹env›) { int a, b; }',
    'T‹Node›\nF‹first›(void)',
    'x = a * b + F‹f›(c * d, e & g) + (T‹Node› *)p->M‹next›->F‹get›(s.M‹size›);',
    'for (int i = 0, n = 1; i < n; i++) return sizeof x;',
    'typedef struct T‹node› \n{ int n[2]; } T‹Node›;\ntypedef void (*T‹handler›)(int P‹signal›);',
    'F‹printf›("field‹%-5lu› is 100% sure, field‹%%›");',
    '/** tag‹@return› a@b */',
    'F‹broken›(int P‹a›,\n...\nint b;',
  ],
  cpp: [
    'S‹std›::T‹map›<S‹std›::T‹string›, T‹Item›*> S‹Shop›::F‹all›(const T‹Key›& P‹k› = F‹none›(1, 2), T‹Args›&&... P‹rest›);',
    'template <typename T‹T›, class T‹U› = T‹Box›<T‹T›>> class API T‹Bag› final : public T‹Base›, T‹Other› {};',
    'if (a<b && c>d) x = F‹get›<T‹Item›>(y).F‹as›<int>();',
    'auto f = [](T‹Item› P‹a›, T‹Opts› P‹o› = {}, int P‹n›) { return new T‹Item›(a and o); };',
    'using T‹Done› = S‹std›::T‹function›<void(int P‹code›)>;',
  ],
  java: [
    'class D‹Shop›<T‹T›> extends B‹Base›<T‹T›> implements B‹A›, B‹B› {}',
    'T‹Map›.T‹Entry›<T‹K›, int[]> F‹find›(@Named("a") final T‹URL› P‹url›, T‹String›... P‹rest›) throws T‹Oops› {}',
    'T‹Item› V‹item› = (T‹Item›) new N‹Box›(MAX, System.M‹out›).F‹open›(T‹Item›.class);',
    'all.F‹sort›((P‹a›, P‹b›) -> a < b, P‹c› -> c instanceof T‹Item›, T‹Item›::F‹size›);',
    'for (int V‹i› = 0; ; ) try (var V‹in› = x) {} catch (T‹Oops› P‹e›) {}',
  ],
  csharp: [
    'class T‹Shop›<T‹T›> : T‹Base›<T‹T›>, T‹IShop› where T‹T› : T‹Item› { T‹Item›? V‹Last› { get; } }',
    'T‹Task›<T‹Item›[]> F‹Find›<T‹T›>(this T‹Shop› P‹shop›, out int P‹n›, string P‹s› = "a,b", bool P‹b› = true);',
    'var V‹a› = shop.M‹Items›.F‹Where›(P‹i› => i.M‹Price› is null, P‹limit›: await Count);',
    'foreach (T‹Item› V‹item› in Items) F‹Use›(item as T‹Tool›, typeof(T‹Tool›), new T‹Box› { Size = 1 });',
    'class T‹Box›<T‹T›> where T‹T› : class {}',
    'Meter.F‹Create›<long>(name);',
    '/// tag‹<summary>›a < b tag‹</summary>›',
  ],
  'objective-c': ['- (T‹Item› *)F‹find:›(int)P‹key› { [shop F‹open›]; [T‹Shop› F‹new›]; self.M‹id› = 1; }'],
  dart: [
    'T‹Future›<T‹Item›?> F‹find›(T‹Key› P‹key›, {required int P‹limit›, this.M‹size›, bool P‹all› = false}) {}',
    'items.F‹map›((P‹a›) => T‹Box›(a.M‹size› as T‹Size›));',
  ],
  groovy: [
    'T‹List›<T‹Item›> F‹find›(T‹Key› P‹key›, int P‹n› = 1) { all.F‹each›({ P‹k›, P‹v› -> println k.M‹size› }) }',
  ],
};

describe.each(Object.entries(CASES))('roles in %s', (language, lines) => {
  test.each(lines)('%s', (marked) => {
    const tokens = tokensOf(language, marked.replace(/(?:[A-Z]|tag|field)‹([^›]*)›/g, '$1'), { ensurenl: false });
    expect(tokens.map(({ type, value }) => (LETTERS[type] ? `${LETTERS[type]}‹${value}›` : value)).join('')).toBe(
      marked,
    );
  });

  test.each(['f(', 'f(int a,\n', 'f(int a = g(1;\n', 'A<B> c(D<E;\n', 'class A '])(
    'an open %j does not pile up',
    (open) => {
      expect(tokensOf(language, `${open.repeat(3000)};\n"end"`).at(-2).type).toMatch(/^String/);
    },
  );
});

test.each([
  ['c', 'static struct s x = sizeof y; return', 'Modifier Storage Operator Keyword'],
  ['cpp', 'virtual template this delete throw', 'Modifier Storage Self Operator Keyword'],
  ['csharp', 'public delegate this new() true if', 'Modifier Storage Self Operator Constant Keyword'],
])('%s tells kinds of keyword apart', (language, code, kinds) => {
  const found = tokensOf(language, code).filter(({ type }) => type.startsWith('Keyword'));
  expect(found.map(({ type }) => type.split('.').at(-1)).join(' ')).toBe(kinds);
});

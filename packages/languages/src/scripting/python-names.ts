import { type TokenType, type Words, words } from '@fencelight/core';

const KEYWORDS = `as assert async await break continue del elif else except finally for if pass raise return try while
  with yield`;
const TYPES = `bool bytearray bytes classmethod complex dict float frozenset int list object property set slice
  staticmethod str super tuple type`;
const FUNCTIONS = `__import__ abs aiter all anext any ascii bin breakpoint callable chr compile delattr dir divmod
  enumerate eval exec filter format getattr globals hasattr hash help hex id input isinstance issubclass iter len locals
  map max memoryview min next oct open ord pow print range repr reversed round setattr sorted sum vars zip`;
const ERRORS = `Arithmetic Assertion Attribute BlockingIO BrokenPipe Buffer ChildProcess Connection ConnectionAborted
  ConnectionRefused ConnectionReset EOF Environment FileExists FileNotFound FloatingPoint IO Import Indentation Index
  Interrupted IsADirectory Key Lookup Memory ModuleNotFound Name NotADirectory NotImplemented OS Overflow Permission
  ProcessLookup PythonFinalization Recursion Reference Runtime Syntax System Tab Timeout Type UnboundLocal Unicode
  UnicodeDecode UnicodeEncode UnicodeTranslate Value Windows ZeroDivision`;
const WARNINGS = 'Bytes Deprecation Encoding Future Import PendingDeprecation Resource Runtime Syntax Unicode User';
const OTHER_EXCEPTIONS = `BaseException BaseExceptionGroup Exception ExceptionGroup GeneratorExit KeyboardInterrupt
  StopAsyncIteration StopIteration SystemExit Warning`;
const SPECIAL_ATTRIBUTES = `all annotations author bases class closure code defaults dict doc file func globals
  kwdefaults module mro name objclass package path qualname self slots spec type_params version weakref`;

/** A name that the language reserves or provides, or else `fallback`. */
export function known(fallback: TokenType): Words {
  return words(
    {
      Keyword: KEYWORDS,
      'Keyword.Storage': 'class def lambda',
      'Keyword.Modifier': 'global nonlocal',
      'Keyword.Constant': 'True False None',
      'Keyword.Namespace': 'import from',
      'Operator.Word': 'and in is not or',
      'Name.Builtin': FUNCTIONS,
      'Name.Builtin.Type': TYPES,
      'Name.Builtin.Pseudo': 'self cls Ellipsis NotImplemented',
      'Name.Exception': `${ERRORS.replace(/\S+/g, '$&Error')} ${WARNINGS.replace(/\S+/g, '$&Warning')} ${OTHER_EXCEPTIONS}`,
    },
    fallback,
  );
}

/** A name between double underscores. */
export function specialName(): Words {
  return words({ 'Name.Variable.Magic': SPECIAL_ATTRIBUTES.replace(/\S+/g, '__$&__') }, 'Name.Function.Magic');
}

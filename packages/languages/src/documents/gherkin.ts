import {
  defineLexer,
  type Match,
  oneOf,
  otherwise,
  pop,
  push,
  type Rule,
  re,
  replace,
  type States,
  type TokenType,
  when,
} from '@fencelight/core';
import { hashComment } from '../shared/comments.js';
import { blanks, letter, whitespace } from '../shared/patterns.js';
import { analyseGherkin } from './clues.js';
import { languageOr } from './indented.js';

// A line each for English, French, German, Spanish, Portuguese, Italian, Dutch, Polish, Russian, Chinese, Japanese and Korean.
const HEADINGS = `Feature,Business Need,Ability,Rule,Background,Scenario,Scenario Outline,Scenario Template,Example,Examples,Scenarios
Fonctionnalité,Règle,Contexte,Scénario,Plan du scénario,Plan du Scénario,Exemple,Exemples
Funktionalität,Funktion,Regel,Grundlage,Hintergrund,Voraussetzungen,Vorbedingungen,Szenario,Szenariogrundriss,Szenarien,Beispiel,Beispiele
Característica,Regla,Antecedentes,Escenario,Esquema del escenario,Ejemplo,Ejemplos
Funcionalidade,Regra,Contexto,Cenário,Cenario,Cenário de Fundo,Esquema do Cenário,Exemplo,Exemplos,Cenários
Funzionalità,Regola,Contesto,Schema dello scenario,Esempio,Esempi
Functionaliteit,Achtergrond,Abstract Scenario,Voorbeeld,Voorbeelden
Właściwość,Funkcja,Zasada,Reguła,Założenia,Scenariusz,Szablon scenariusza,Przykład,Przykłady
Функция,Функциональность,Функционал,Свойство,Правило,Предыстория,Контекст,Сценарий,Структура сценария,Пример,Примеры
功能,规则,背景,场景,場景,剧本,劇本,场景大纲,場景大綱,剧本大纲,例子
機能,フィーチャ,ルール,シナリオ,シナリオアウトライン,シナリオテンプレート,テンプレ,例,サンプル
기능,규칙,배경,시나리오,시나리오 개요,예`;

const STEPS = `Given When Then And But
Soit Sachant Quand Lorsque Alors Donc Et Mais
Angenommen Wenn Dann Und Aber
Dado Dada Dados Dadas Cuando Entonces Y E Pero
Quando Então Entao Mas
Dato Data Dati Date Allora Ma
Gegeven Stel Als Wanneer Dan En Maar
Zakładając Mając Jeżeli Jeśli Gdy Kiedy Wtedy Oraz I Ale
Допустим Дано Пусть Когда Если То Затем Тогда И Также Но А Иначе`;

/** No blank need follow these. */
const UNSPACED_STEPS = `假如 假设 假設 假定 当 當 那么 那麼 而且 并且 並且 同时 同時 但是
前提 もし ならば かつ しかし 但し ただし 조건 먼저 만일 만약 그러면 그리고 하지만`;

function docString(match: Match): void {
  const closing = match.findLine(match.end + 1, (line) => line.trim() === match.group(1));
  match.emit('String.Doc', match.end + 1);
  match.emit(languageOr(match, match.group(2).trim(), 'String.Doc'), closing?.start ?? Infinity);
  match.emit('String.Doc', closing?.end ?? Infinity);
}

function gherkinStates(): States {
  const among = (list: string[]) => (match: Match) => list.includes(match.group(0));
  const parameter: Rule = [/<[^<>\n]+>/, 'Name.Variable'];
  const lineEnd: Rule = [/\n/, 'Text.Whitespace', pop];
  const prose = (type: TokenType): Rule => [/\w+|[^]/, type];
  return {
    root: [
      whitespace,
      [/#[ \t]*language:.*/, 'Comment.Preproc'],
      hashComment,
      [/@[^\s@]+/, 'Name.Decorator'],
      [/("""|```)(.*)/, docString],
      [/\|/, 'Punctuation', push('row')],
      [when(re`[${letter}][${letter} ]*(?=:)`, among(HEADINGS.split(/[,\n]/))), 'Keyword', push('title')],
      [
        re`(?:[EÉ]tant donnée?s?(?: que)?|Gegeben sei(?:en)?|\*)(?= )|${oneOf(UNSPACED_STEPS)}`,
        'Keyword',
        push('step'),
      ],
      [when(re`[${letter}]+(?= )`, among(STEPS.split(/\s/))), 'Keyword', push('step')],
      otherwise(push('description')),
    ],
    description: [lineEnd, [/.+/, 'Text']],
    title: [[/:/, 'Keyword', replace('name')]],
    name: [lineEnd, blanks, parameter, prose('Name.Function')],
    step: [
      lineEnd,
      parameter,
      [/"[^"\n]*"/, 'String.Double'],
      [/(?<!\w)'[^'\n]*'(?!\w)/, 'String.Single'],
      [/(?<![\w.])\d+(?:[.,]\d+)*(?!\w)/, 'Number'],
      prose('Text'),
    ],
    row: [lineEnd, blanks, [/\|/, 'Punctuation'], [/\\[|n\\]/, 'String.Escape'], parameter, prose('String')],
  };
}

export const gherkin = defineLexer({
  name: 'Gherkin',
  aliases: ['gherkin', 'cucumber', 'feature'],
  filenames: ['*.feature'],
  mimetypes: ['text/x-gherkin'],
  analyse: analyseGherkin,
  states: gherkinStates,
});

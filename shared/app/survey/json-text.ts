import type { InputProblem } from '../../core/errors.ts';

type Fault = Omit<InputProblem, 'file'>;
type Expecting = 'value' | 'name' | 'colon' | 'comma';

const STRING = String.raw`"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"?`;
const ASIDES = new RegExp(String.raw`${STRING}|//.*|/\*[^]*?(?:\*/|$)|${'```'}.*|\u00a0`, 'g');
const TRAILING_COMMAS = new RegExp(String.raw`${STRING}|,(?=\s*[}\]])`, 'g');
const TOKENS = new RegExp(String.raw`${STRING}|[{}[\]:,]|[^\s{}[\]:,"]+`, 'g');
const LITERAL = /^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?)$/;
const DEEPEST = 50;

const REMEDIES: Record<Expecting, string> = {
  value: 'Put text in straight double quotes, and write numbers like 0.5',
  name: 'Put each field name in straight double quotes, and write decimals with a point',
  colon: 'Put a colon after the field name',
  comma: 'Put a comma between entries, and close each bracket',
};

/** Blanks out comments, code fences and trailing commas. Every line keeps its number. */
export function plainJson(text: string): string {
  const blank = (match: string): string => (match[0] === '"' ? match : match.replace(/[^\r\n]/g, ' '));
  return text.replace(ASIDES, blank).replace(TRAILING_COMMAS, blank);
}

/** The first fault in JSON text. JSON.parse does not give its line, and silently drops a field that is given twice. */
export function findJsonFault(text: string): Fault | undefined {
  const open: (Set<string> | 'list')[] = [];
  let expecting: Expecting = 'value';
  let previous = '';
  for (const { 0: token, index } of text.matchAll(TOKENS)) {
    const at = (reason: string, remedy: string): Fault => {
      return { place: `line ${text.slice(0, index).split(/\r\n?|\n/).length}`, reason, remedy };
    };
    const inner = open.at(-1);
    const isString = token[0] === '"';
    if (isString && !isJson(token)) {
      return at(`${token.slice(0, 40)} is not valid text`, 'Close the quotes on the same line, and write paths with /');
    }
    const closes = inner && token === (inner === 'list' ? ']' : '}');
    if (closes && (expecting === 'comma' || previous === '[' || previous === '{')) {
      open.pop();
      expecting = 'comma';
    } else if (expecting === 'value' && (token === '{' || token === '[')) {
      if (open.push(token === '{' ? new Set() : 'list') > DEEPEST)
        return at('Brackets nest too deeply', REMEDIES.comma);
      expecting = token === '{' ? 'name' : 'value';
    } else if (expecting === 'value' && (isString || LITERAL.test(token))) {
      expecting = 'comma';
    } else if (expecting === 'name' && isString && inner instanceof Set) {
      if (inner.has(token)) return at(`The field ${token} is given twice`, 'Keep one');
      inner.add(token);
      expecting = 'colon';
    } else if (expecting === 'colon' && token === ':') {
      expecting = 'value';
    } else if (expecting === 'comma' && token === ',' && inner) {
      expecting = inner === 'list' ? 'value' : 'name';
    } else {
      return at(`This is not valid JSON: ${token.slice(0, 40)} is out of place`, REMEDIES[expecting]);
    }
    previous = token;
  }
  if (!open.length) return undefined;
  return {
    place: 'the last line',
    reason: 'The JSON ends before its brackets are closed',
    remedy: 'Restore the end of the file',
  };
}

function isJson(token: string): boolean {
  try {
    JSON.parse(token);
    return true;
  } catch {
    return false;
  }
}

import { meaningOf } from '../vocabulary/meaning.ts';
import { termsOf } from '../vocabulary/words.ts';

/** The usual forms of a hole's name: BH-1, BH24-03, SCPT 02, ZK3, DH-2A, B-1, No.4. */
const NAME =
  /(?<![A-Za-z\d]|(?:ASTM|ISO|EN|DIN|KS|JGS) )(?:(?:[A-Z]{0,2}BH|S?CPTU?|SCPTu|SDMT|DH|ZK|[KN]B|BK|SC|bh)[-_ ]?(?:\d\d-(?=\d))?|(?!SH|SV|GL|EL|TP)[A-Z]{1,4}-|No\. ?)\d{1,4}[A-Za-z]?(?![A-Za-z\d]|[-./]\d)/;
const LETTERED_NAME = /\b(?:BH|DH|S?CPT)-[A-H](?![\w-])/;

/** The part of a heading or a title that has the form of a hole's name. */
export function holeLikeName(text: string): string | undefined {
  const plain = text.normalize('NFKC');
  return (NAME.exec(plain) ?? LETTERED_NAME.exec(plain))?.[0];
}

/**
 * The hole that a line names: after a label such as "Borehole:" if `labelled`, and otherwise by its form, in a line
 * that gives no other value or a clause such as "Borehole 3".
 */
export function holeNamedIn(written: string, labelled: boolean): string | undefined {
  const line = written.normalize('NFKC').replace(/^[\s#*%/!]*(?:[-=_]{2,}\s*)?|\s[-=_*#]{2,}\s*$/g, '');
  const parts = line.split(/\s*[:=\t;|][\s:=]*|,\s|\s{3,}/).filter(Boolean);
  if (!labelled) {
    // Alone between rules, as in "--- B1 ---", a shorter form is a name too.
    const ruled = /^[-=_*#]{2,}\s*((?![PSR]\d|SH|SV)[A-Z]{1,4} ?\d{1,4}[A-Za-z]?)\s*[-=_*#]{2,}$/.exec(written.trim());
    if (ruled) return ruled[1];
    const name = parts.length === 1 || termsOf(parts[0] ?? '').has('downhole') ? holeLikeName(line) : undefined;
    const spelt = parts.find((part) =>
      isHoleLabel(/^(\p{L}+(?: No\.)?)\s+(?:\S*\d\S*|[A-H])$/iu.exec(part.trim())?.[1] ?? ''),
    );
    const isLoose = name?.startsWith('No.') && name !== line.trim();
    return (
      (isLoose ? undefined : name) ??
      (spelt && (holeLikeName(spelt) ?? spelt.trim().replace(/^\S+\s+(?=[A-Z]{2,}\d)/, '')))
    );
  }
  const at = parts.slice(0, -1).findIndex(isHoleLabel);
  // Several cells of bare words are the header of another table, as in "Code, Hole, Message".
  if (at < 0 || (parts.length > 2 && !/[\d:=]/.test(line))) return undefined;
  // In "Hole: BH-1 Offset: 2 m" the next label follows the name.
  const runsOn = line.includes(`${parts[at + 1]}:`) || line.includes(`${parts[at + 1]} =`);
  const name = runsOn ? (holeLikeName(parts[at + 1]) ?? /^(\S*\d\S*)\s/.exec(parts[at + 1])?.[1]) : parts[at + 1];
  return name && name.length <= 40 ? name.trim() : undefined;
}

/** "Location" and "Hole type" give something else. */
export function isHoleLabel(label: string): boolean {
  const meaning = meaningOf(label);
  return /^hole( number)?$/.test(meaning) && !/holes|wave|type|종류|種類|类型|tipo|^\s*location\s*$/i.test(label);
}

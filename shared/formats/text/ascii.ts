const SPELLINGS: Record<string, string> = {
  '’': "'",
  '“': '"',
  '”': '"',
  '–': '-',
  '−': '-',
  µ: 'u',
  '°': ' deg',
  '±': '+/-',
  '³': '3',
  '²': '2',
  '₀': '0',
};

/** For AGS and LAS, which allow printable ASCII alone. Other letters become \uXXXX, which keeps different names apart. */
export function toAscii(text: string): string {
  const escaped = (letter: string): string => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return text.replace(/\s/g, ' ').replace(/[^ -~]/g, (letter) => SPELLINGS[letter] ?? escaped(letter));
}

/** Restores the letters that `toAscii` escaped. */
export function fromAscii(text: string): string {
  return text.replace(/\\u([0-9a-f]{4})/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

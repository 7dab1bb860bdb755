// Wraps the PDF's fonts in NAME.generated.ts modules, so that Node and the browser load them alike, and only on demand.
import { existsSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const FONTS = {
  regular: 'source-sans/WOFF/TTF/SourceSans3-Regular.ttf.woff',
  bold: 'source-sans/WOFF/TTF/SourceSans3-Semibold.ttf.woff',
  korean: '@fontsource/noto-sans-kr/files/noto-sans-kr-korean-400-normal.woff',
  japanese: '@openfonts/noto-sans-jp_japanese/files/noto-sans-jp-japanese-400.woff',
  chinese: '@openfonts/noto-sans-sc_all/files/noto-sans-sc-all-400.woff',
};
const LICENCE = '© Adobe. SIL Open Font License 1.1, https://openfontlicense.org';

const inRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

for (const [name, file] of Object.entries(FONTS)) {
  const source = inRoot(`node_modules/${file}`);
  const output = inRoot(`shared/presentation/pdf/fonts/${name}.generated.ts`);
  const heading = `/*! ${file}, ${statSync(source).size} bytes. ${LICENCE} */\n`;
  if (existsSync(output) && readFileSync(output, 'utf8').startsWith(heading)) continue;
  const temporary = `${output}.${process.pid}.generated.ts`;
  writeFileSync(temporary, `${heading}export const WOFF: string = '${readFileSync(source, 'base64')}';\n`);
  renameSync(temporary, output);
}

/** The Open Font License asks that each copy of a font travel with its copyright notice and the licence in full. */
export async function fontLicences() {
  const { create } = await import('fontkit');
  const notices = Object.values(FONTS).map((file) => {
    const { fullName, copyright } = create(readFileSync(inRoot(`node_modules/${file}`)));
    return `${fullName} (${file})\n  ${copyright}\n`;
  });
  const licence = readFileSync(inRoot('node_modules/source-sans/LICENSE.md'), 'utf8');
  const terms = licence.slice(licence.indexOf('This Font Software is licensed'));
  return ['Borewave embeds these fonts in its PDFs.\n', ...notices, terms].join('\n');
}

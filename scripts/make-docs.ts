// Writes the pages that come from the schemas and, unless `fields` is given, the examples.
import { mkdirSync, writeFileSync } from 'node:fs';
import { figuresOf, GALLERY, galleryPage } from './docs/gallery.ts';
import { surveyFieldsPage } from './docs/survey-fields.ts';

const inDocs = (path: string): URL => new URL(`../docs/${path}`, import.meta.url);

writeFileSync(inDocs('survey-fields.md'), await surveyFieldsPage());
writeFileSync(inDocs('gallery.md'), galleryPage());
if (process.argv[2] !== 'fields') {
  mkdirSync(inDocs('gallery'), { recursive: true });
  for (const { example, figure } of GALLERY)
    writeFileSync(inDocs(`gallery/${example}.svg`), figuresOf(example)[figure]);
}

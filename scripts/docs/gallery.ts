import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** An example of each study, with the figure that stands for it and the page that explains it. */
export const GALLERY = [
  { title: 'Downhole records', example: 'downhole-alluvium', figure: 's-profile', page: 'downhole' },
  { title: 'A project', example: 'project-harbour', figure: 'section', page: 'projects' },
  { title: 'Suspension log', example: 'profile-suspension-log', figure: 's-profile', page: 'tables' },
  {
    title: 'Crosshole profile',
    example: 'crosshole-profile-three-holes',
    figure: 's-plain-velocities',
    page: 'crosshole-profile',
  },
  { title: 'Tomography', example: 'tomography-rockhead', figure: 'tomogram', page: 'tomography' },
  { title: 'Cavity search', example: 'crosshole-tunnel', figure: 'section', page: 'crosshole' },
  { title: 'Crosshole survey design', example: 'crosshole-design', figure: 'detection', page: 'crosshole' },
  { title: 'Velocity log and void ratio', example: 'velocity-log-estuary', figure: 'void-ratio', page: 'void-ratio' },
  { title: 'Televiewer', example: 'televiewer-eccentric', figure: 'stereonet', page: 'televiewer' },
  { title: 'Strength calibration', example: 'strength-calibration', figure: 'strength-fit', page: 'rock-strength' },
  { title: 'Wave simulation', example: 'simulation-buried-tunnel', figure: 'snapshot-2', page: 'simulation' },
  { title: 'Monte Carlo campaign', example: 'campaign-dense-sand', figure: 'shift-by-cov', page: 'campaigns' },
  { title: 'Spatial variability at a site', example: 'site-variability-alluvium', figure: 'ground', page: 'campaigns' },
  { title: 'Heterogeneity estimate', example: 'heterogeneity-estimate-fill', figure: 'posterior', page: 'campaigns' },
];

/** Every figure that the built command writes for an example, by name. */
export function figuresOf(example: string): Record<string, string> {
  const out = mkdtempSync(join(tmpdir(), 'borewave-gallery-'));
  try {
    const run = [join(ROOT, 'dist', 'cli.js'), 'run', join(ROOT, 'examples', example), '--out', out];
    execFileSync(process.execPath, run, { stdio: 'pipe' });
    const names = readdirSync(join(out, 'figures')).sort();
    return Object.fromEntries(
      names.map((name) => [name.replace('.svg', ''), readFileSync(join(out, 'figures', name), 'utf8')]),
    );
  } finally {
    rmSync(out, { recursive: true });
  }
}

export function galleryPage(): string {
  const entries = GALLERY.map(({ title, example, page }) => {
    const folder = join(ROOT, 'examples', example);
    const own = readdirSync(folder).find((name) => name === 'survey.json' || name === 'project.json') ?? '';
    const { description } = JSON.parse(readFileSync(join(folder, own), 'utf8')) as { description: string };
    return `## [${title}](${page}.md)\n\n\`examples/${example}\`. ${description}\n\n![${title}](gallery/${example}.svg)`;
  });
  return `${[
    '# Gallery',
    '<!-- Written by `npm run docs` from the examples. -->',
    'One figure of each study. To get the rest, choose the example on the site, or give its folder to `npx borewave run`. [Examples](examples.md) says where the data came from.',
    ...entries,
  ].join('\n\n')}\n`;
}

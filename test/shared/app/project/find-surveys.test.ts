import { describe, expect, it } from 'vitest';
import { prepareProject } from '../../../../shared/app/project/prepare-upload.ts';

const PICKS = 'Depth (m),Offset (m),S time (ms)\n1,2,11\n2,2,14\n3,2,18\n4,2,22\n';
const SURVEY = '{"kind": "downhole", "picks": "picks.csv"}';

/** Each survey.json names picks.csv, and every table holds picks. */
function prepared(paths: string, assignments?: string[]) {
  const files = paths.split(' ').map((path) => ({
    path,
    content: new Blob([path.endsWith('.json') ? SURVEY : path.endsWith('.csv') ? PICKS : '']),
  }));
  return prepareProject('site', files, assignments);
}

describe('a folder', () => {
  it.each([
    ['a/survey.json a/picks.csv b/survey.json b/picks.csv photos/rig.jpg', ['a', 'b']],
    ['a/survey.json b/survey.json c/broken.sg2', ['a', 'b', 'c']],
    ['site/BH1/picks.csv site/BH-2/picks.csv', ['BH-2', 'BH1']],
    ['BH1/survey.json BH1/picks.csv BH2/picks.csv', ['BH1', 'BH2']],
    ['north/a/survey.json north/b/survey.json south/survey.json', ['north/a', 'north/b', 'south']],
    ['BH1/picks.csv BH2/picks.csv out/result.json out/report.pdf out/tables/picks.csv', ['BH1', 'BH2']],
  ])('%s is a project', async (paths, surveys) => {
    expect((await prepared(paths))?.surveys.sort()).toEqual(surveys);
  });

  it.each([
    'survey.json BH1/survey.json BH2/survey.json',
    'site.json BH1/picks.csv BH2/picks.csv',
    'setup/survey.json records/picks.csv old/picks.csv',
    'S/picks.csv P/picks.csv',
    'day1/picks.csv day2/picks.csv',
    'picks.csv BH1/picks.csv BH2/picks.csv',
    'BH1/survey.json BH1/picks.csv',
  ])('%s is one survey', async (paths) => {
    expect(await prepared(paths)).toBeUndefined();
  });

  it('gets a survey.json for each survey, with the overrides', async () => {
    const { files } = (await prepared('BH1/survey.json BH1/picks.csv BH2/picks.csv', ['seed=4']))!;
    const json = files.filter(({ path }) => path.endsWith('.json'));
    expect(await Promise.all(json.map(async ({ path, content }) => [path, JSON.parse(await content.text())]))).toEqual([
      ['project.json', {}],
      ['BH1/survey.json', { ...JSON.parse(SURVEY), seed: 4 }],
      ['BH2/survey.json', { seed: 4 }],
    ]);
  });
});

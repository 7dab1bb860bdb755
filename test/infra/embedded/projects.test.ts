import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, strToU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { REGISTERED_STUDIES } from '../../../functions/services/studies.ts';
import { openProject } from '../../../shared/app/project/open.ts';
import { eventually } from '../../support/command.ts';
import { diceStudies } from '../../support/dice-study.ts';
import { serveStudies } from './in-process.ts';

/** The folder that version 0.1.0 wrote, as it would be had its surveys named a project. */
function storedWithProject() {
  const stored = unzipSync(readFileSync(new URL('stored/format-1.zip', import.meta.url)));
  for (const key of Object.keys(stored).filter((name) => name.endsWith('/job.json'))) {
    const { draft } = JSON.parse(strFromU8(stored[key]));
    stored[draft] = strToU8(JSON.stringify({ ...JSON.parse(strFromU8(stored[draft])), project: 'P-17' }));
  }
  return stored;
}

describe('projects in the embedded server', () => {
  it('hold the jobs of a data folder of format 1, which can be deleted', async () => {
    const { service, runtime, data } = await serveStudies(REGISTERED_STUDIES, { stored: storedWithProject() });
    expect(await service.projects()).toEqual([{ name: 'P-17', archived: false }]);
    expect((await service.jobs({ project: 'p-17' })).jobs).toHaveLength(2);
    const { holes, design } = (await openProject(service, 'P-17')).result;
    expect(holes.map(({ id, source }) => [id, source.revision])).toEqual([
      ['BH-1', 2],
      ['BH-2', 2],
    ]);
    expect(design.layers[0]).toMatchObject({ top: 0, holeCount: 2, density: expect.closeTo(1900) });

    await runtime.notice('Two holes');
    await runtime.queue.idle();
    const target = { project: 'P-17' };
    await service.delete(target, (await service.deletion(target)).confirmation);
    await runtime.queue.idle();
    await runtime.notice('Two holes');
    await runtime.queue.idle();
    expect([(await service.jobs()).jobs, await service.projects()]).toEqual([[], []]);
    expect(['inbox', 'inputs', 'index'].flatMap((folder) => readdirSync(join(data, folder)))).toEqual([]);
  });

  it('start from a folder in the inbox, and stay projects when one of two holes is deleted', async () => {
    const stored = Object.fromEntries(['a', 'b'].map((hole) => [`inbox/site/${hole}/survey.json`, '{"kind": "dice"}']));
    const { service, runtime, data, reaches } = await serveStudies(diceStudies(), { stored });
    await reaches('site/a', 'done');
    await reaches('site/b', 'done');
    const target = { job: (await service.revisions('site/a'))[0].id };
    await service.delete(target, (await service.deletion(target)).confirmation);
    await eventually(() => expect(existsSync(join(data, 'inbox', 'site', 'a'))).toBe(false));
    await runtime.notice('site');
    await runtime.queue.idle();
    expect((await service.jobs()).jobs).toMatchObject([{ survey: 'site/b', hole: 'b', project: 'site', revision: 1 }]);
    expect(await service.survey((await service.revisions('site/b'))[0].id)).toEqual({ hole: 'b', kind: 'dice' });
  });
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { REGISTERED_STUDIES } from '../../../functions/services/studies.ts';
import { deliverables } from '../../../shared/app/deliverables/deliverables.ts';
import { FORMAT_VERSION } from '../../../shared/core/version.ts';
import { sha256 } from '../../../shared/study-kit/steps.ts';
import { eventually } from '../../support/command.ts';
import { diceStudies } from '../../support/dice-study.ts';
import { serveStudies } from './in-process.ts';

/**
 * A data folder as version 0.1.0 wrote it: a synthetic table of two holes, and a revision that sets the density.
 * Users hold folders like it. If a change fails these tests, teach the code to read the old form; never remake the zip.
 */
const stored = unzipSync(readFileSync(new URL('stored/format-1.zip', import.meta.url)));
const [FIRST, SECOND] = ['two-holes-bef946d6eed7-r1', 'two-holes-bef946d6eed7-r2'];

const storedJson = (key: string) => JSON.parse(strFromU8(stored[key]));
const asNewer = (key: string) => ({ [key]: JSON.stringify({ ...storedJson(key), formatVersion: FORMAT_VERSION + 1 }) });
const UPGRADE = `is in format ${FORMAT_VERSION + 1}, and this version of Borewave reads up to format ${FORMAT_VERSION}. Upgrade`;

describe('a data folder of format 1', () => {
  it('is listed and opened whole, and its inbox starts no new revision', async () => {
    const { service, runtime } = await serveStudies(REGISTERED_STUDIES, { stored });
    await runtime.notice('Two holes');
    await runtime.queue.idle();
    const { jobs } = await service.jobs();
    expect(jobs).toMatchObject([SECOND, FIRST].map((id) => ({ id, name: 'Two holes', state: 'done' })));
    expect(await service.revisions('Two holes')).toEqual(jobs);

    for (const { id } of jobs) {
      const result = await service.result(id);
      expect(result).toMatchObject(storedJson(`jobs/${id}/result.json`));
      expect(await service.overview(id)).toMatchObject(storedJson(`jobs/${id}/overview.json`));
      expect(await service.inputs(id)).toEqual(['picks.csv']);
      expect(await sha256(await service.input(id, 'picks.csv'))).toBe(result.provenance.inputs[0].sha256);
    }
    expect(await service.survey(FIRST)).toEqual(storedJson('inbox/Two holes/survey.json'));
    expect(await service.survey(SECOND)).toMatchObject({ density: 1900, history: [{ change: 'Set the density' }] });

    // From the overview, as the page does, so that the hole's numbers have to come from its part.
    const loadPart = <Part>(name: string) => service.part<Part>(SECOND, name);
    const [report] = await deliverables(await service.overview(SECOND), {
      loadPart,
      hole: 'BH-2',
      formats: ['report'],
    });
    const { vs30, s } = storedJson(`jobs/${SECOND}/result.json`).holes[1];
    for (const velocity of [vs30.value, s.layers[0].velocity]) {
      expect(strFromU8(report.bytes)).toMatch(new RegExp(`>${Math.round(velocity)}\\b`));
    }
  });
});

describe('what a later release stored', () => {
  it('is refused as a result, with the remedy', async () => {
    const newer = { ...asNewer(`jobs/${FIRST}/result.json`), ...asNewer(`jobs/${FIRST}/overview.json`) };
    const { service } = await serveStudies(REGISTERED_STUDIES, { stored: { ...stored, ...newer } });
    for (const open of [service.result, service.overview, service.preview]) {
      await expect(open(FIRST)).rejects.toThrow(`The result of job ${FIRST} ${UPGRADE}`);
    }
  });

  it('is listed with the remedy and left as it is, as is a damaged record, while other jobs go on', async () => {
    const spoilt = { ...asNewer(`jobs/${SECOND}/job.json`), [`jobs/${FIRST}/job.json`]: '{"id": ' };
    const extra = { 'inbox/dice.json': '{"kind": "dice"}', 'index/.DS_Store': '', [`scratch/${SECOND}/plan`]: 'kept' };
    const { service, data, reaches, logs } = await serveStudies(diceStudies(), {
      stored: { ...stored, ...spoilt, ...extra },
    });
    await reaches('dice.json', 'done');
    await eventually(() => expect(logs).toContainEqual(expect.stringMatching(/^Step dropped/)));
    expect((await service.jobs()).jobs.map(({ failure }) => failure?.message)).toEqual(
      expect.arrayContaining([undefined, expect.stringContaining(UPGRADE), expect.stringContaining('is damaged')]),
    );
    for (const ask of [service.job, service.result, service.retry]) {
      await expect(ask(SECOND)).rejects.toMatchObject({ status: 422, message: expect.stringContaining(UPGRADE) });
    }
    for (const [key, text] of Object.entries({ ...spoilt, ...extra })) {
      expect(readFileSync(join(data, key), 'utf8')).toBe(text);
    }
  });
});

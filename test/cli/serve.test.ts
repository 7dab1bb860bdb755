import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { createJobService } from '../../shared/app/jobs/client.ts';
import { runStudy } from '../../shared/app/run.ts';
import { borewave, eventually, startServer, temporaryFolder } from '../support/command.ts';
import { examplePath } from '../support/paths.ts';
import { smallCampaign } from '../support/small-campaign.ts';

describe('borewave serve', () => {
  it('killed outright in mid-campaign, finishes with the identical result and redoes only unfinished shards', async () => {
    const data = temporaryFolder();
    const campaign = smallCampaign(60);
    mkdirSync(join(data, 'inbox'));
    writeFileSync(join(data, 'inbox', 'campaign.json'), JSON.stringify(campaign));
    const stored = () =>
      readdirSync(data, { recursive: true, encoding: 'utf8' }).filter((path) => /shards\W\d+\W\d+$/.test(path)).length;

    const first = await startServer(data, '--shard-size', '1', '--workers', '1');
    await eventually(() => expect(stored()).toBeGreaterThan(10));
    await first.kill();
    const before = stored();
    expect(before).toBeLessThan(120);

    const second = await startServer(data, '--workers', '2');
    const { job } = await eventually(
      () => second.events().filter(({ message }) => message === 'Job done')[0] ?? expect.fail(),
    );
    expect(second.events().filter(({ message }) => message === 'Shards queued')).toMatchObject([
      { shards: 120 - before },
    ]);
    expect(readFileSync(join(data, 'jobs', job, 'result.json'), 'utf8')).toBe(
      JSON.stringify((await runStudy(campaign)).result),
    );
    expect((await createJobService({ api: `${second.address}/api` }).jobs()).jobs).toHaveLength(1);
  });

  it('takes submit, status and cancel, and keeps a second server off its folder', async () => {
    const data = temporaryFolder();
    const { address } = await startServer(data, '--cost-cap', '0');
    const remote = (...args: string[]) => borewave([...args, '--server', address]);
    const held = await remote('submit', examplePath('velocity-log-silt'), '--wait');
    const id = held.stdout.trim();
    expect(held).toMatchObject({ status: 1, stderr: expect.stringContaining(`borewave confirm ${id}`) });
    expect(await remote('cancel', id)).toMatchObject({ status: 0 });
    expect(JSON.parse((await remote('status', '--json')).stdout)).toMatchObject({ id, state: 'cancelled' });
    expect(await remote('download', 'nothing')).toMatchObject({ status: 2, stderr: 'There is no job nothing.\n' });
    expect((await borewave(['serve', '--port', '0', '--data', data])).stderr).toContain('Another Borewave server');
  });
});

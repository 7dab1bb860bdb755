import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PutObjectCommand } from '@aws-sdk/client-s3';
import { SendMessageCommand } from '@aws-sdk/client-sqs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { createJobService } from '../../../shared/app/jobs/client.ts';
import type { JobService } from '../../../shared/app/jobs/job.ts';
import { borewave, temporaryFolder } from '../../support/command.ts';
import { ACCOUNT } from '../../support/fauxqs.ts';
import { examplePath } from '../../support/paths.ts';
import { filesAt } from '../../support/run-survey.ts';
import { smallCampaign } from '../../support/small-campaign.ts';
import { deployLocally, USER, type Deployment } from './local-deployment.ts';
import { describeTemplate } from './template-checks.ts';
import { Template } from './template.ts';

const synthesized = mkdtempSync(join(tmpdir(), 'borewave-cdk-'));
let template: Template;
beforeAll(async () => void (template = await Template.synthesize(synthesized)));
afterAll(() => rmSync(synthesized, { recursive: true, force: true }));

describeTemplate(() => template);

describe('the synthesized bundles, on fauxqs', () => {
  let cloud: Deployment;
  let service: JobService;
  beforeAll(async () => {
    cloud = await deployLocally(template);
    service = createJobService({ api: `${cloud.address}/api`, token: async () => USER.token });
  });
  afterAll(() => cloud?.stop());

  const copyToInbox = (path: string, Body: Uint8Array | string) =>
    cloud.aws.s3.send(new PutObjectCommand({ Bucket: cloud.bucket, Key: `inbox/${path}`, Body }));
  const newest = async (survey: string) => (await service.revisions(survey))[0];
  const embedded = async (path: string) => JSON.parse((await borewave(['run', path, '--json'])).stdout);

  it('turn files copied into the inbox into the numbers that the embedded runtime gives', async () => {
    const folder = examplePath('downhole-three-layer');
    const [survey, data] = [true, false].map((first) =>
      filesAt(folder).filter(({ name }) => (name === 'survey.json') === first),
    );
    await cloud.drain(copyToInbox('site 1+2/survey.json', survey[0].bytes));
    expect(await newest('site 1+2')).toMatchObject({ state: 'waiting', waitingFor: data.map(({ name }) => name) });
    await cloud.drain(Promise.all(data.map(({ name, bytes }) => copyToInbox(`site 1+2/${name}`, bytes))));
    const job = await newest('site 1+2');
    expect(job).toMatchObject({ state: 'done', revision: 1, measured: { cost: expect.any(Number) } });
    expect(await service.result(job.id)).toEqual(await embedded(folder));
    expect(await service.input(job.id, data[0].name)).toEqual(data[0].bytes);
  });

  it('run a campaign that the command submits and downloads, after signing in', async () => {
    const path = join(temporaryFolder(), 'campaign.json');
    writeFileSync(path, JSON.stringify(smallCampaign(6)));
    const env = { BOREWAVE_SERVER: cloud.address, BOREWAVE_USER: USER.email, BOREWAVE_PASSWORD: USER.password };
    const submitted = await cloud.drain(borewave(['submit', path, '--wait'], { env }));
    expect(submitted).toMatchObject({ status: 0 });
    const download = ['download', submitted.stdout.trim(), '--json', '--server', cloud.address, '--token', USER.token];
    expect(JSON.parse((await borewave(download)).stdout)).toEqual(await embedded(path));

    const refused = await borewave(['status'], { env: { ...env, BOREWAVE_PASSWORD: 'wrong' } });
    expect(refused).toMatchObject({ status: 1, stderr: 'Sign-in failed: Incorrect username or password.\n' });
  });

  it('fail a broken file by name and cause', async () => {
    await cloud.drain(copyToInbox('broken.zip', 'PK\x03\x04 and no more'));
    expect(await newest('broken.zip')).toMatchObject({ state: 'failed', failure: { problem: { file: 'broken.zip' } } });
  });

  it('cancel, fail on a dead letter, retry and sweep', async () => {
    await service.revise((await newest('campaign')).id, { changes: { seed: 2 }, notes: ['Another seed'] });
    const { id } = await newest('campaign');
    await service.cancel(id);
    await cloud.drain();
    await service.retry(id);
    const dead = template.all('SQS::Queue').find((queue) => !queue.RedrivePolicy).id;
    const MessageBody = JSON.stringify({ type: 'solve', job: id, attempt: 2, shard: 0 });
    await cloud.aws.sqs.send(
      new SendMessageCommand({ QueueUrl: `${cloud.aws.endpoint}/${ACCOUNT}/${dead}`, MessageBody }),
    );
    await cloud.drain(undefined, 'dead');
    expect((await service.job(id)).failure?.message).toMatch(/^Shard 1 failed 5 times/);
    await service.retry(id);
    await cloud.drain(cloud.sweep());
    expect((await service.overview(id)).provenance.settings).toMatchObject({
      seed: 2,
      history: [{ author: USER.email }],
    });
    expect((await service.jobs({ search: 'campaign' })).jobs.map(({ revision }) => revision)).toEqual([2, 1]);
  });

  it('sign an upload for one key and one size, for five minutes', async () => {
    const sign = (file: object) =>
      fetch(`${cloud.address}/api/uploads`, {
        method: 'POST',
        headers: { authorization: `Bearer ${USER.token}` },
        body: JSON.stringify({ survey: 'site', files: [file] }),
      });
    const { pathname, searchParams } = new URL((await (await sign({ path: 'a.dat', size: 9 })).json()).urls[0]);
    expect(pathname).toBe(`/${cloud.bucket}/inbox/site/a.dat`);
    expect(Object.fromEntries(searchParams)).toMatchObject({
      'X-Amz-Expires': '300',
      'X-Amz-SignedHeaders': 'content-length;host',
    });
    expect(String(searchParams)).not.toMatch(/checksum/i);
    for (const file of [
      { path: '../../jobs/a', size: 9 },
      { path: 'a.dat', size: 1e10 },
    ])
      expect((await sign(file)).status).toBe(400);
  });

  it('run a project that the command submits, and delete it', async () => {
    const remote = (...args: string[]) => borewave([...args, '--server', cloud.address, '--token', USER.token]);
    const [folder, project] = [examplePath('project-harbour'), 'Harbour, three holes'];
    expect(await cloud.drain(remote('submit', folder, '--wait'))).toMatchObject({ status: 0 });
    const { stdout } = await remote('download', '--project', project, '--json');
    expect(JSON.parse(stdout)).toEqual(await embedded(folder));
    expect(await remote('delete', '--project', project)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('BH2'),
    });
    expect(await cloud.drain(remote('delete', '--project', project, '--yes'))).toMatchObject({ status: 0 });
    expect([await service.projects(), await service.revisions('project-harbour/BH1')]).toEqual([[], []]);
  });

  it('refuse a request that no token check has passed', async () => {
    for (const route of [
      'GET jobs',
      'GET projects',
      'POST project/details',
      'POST project/delete',
      'POST jobs/a/archive',
    ]) {
      const [method, path] = route.split(' ');
      const event = { rawPath: `/api/${path}`, rawQueryString: 'name=a', requestContext: { http: { method } } };
      expect(await cloud.api.invoke(event), route).toMatchObject({ statusCode: 401 });
    }
  });

  it("made no call above that the function's policy would deny, and no chain deeper than 10", () => {
    const lambdas = new Map(template.functions().map((lambda) => [lambda.id, lambda]));
    const calls = [...new Map(cloud.accesses.map((access) => [JSON.stringify(access), access])).values()];
    expect(calls.filter(({ who, action, resource }) => !template.allows(lambdas.get(who), action, resource))).toEqual(
      [],
    );
    expect(new Set(calls.filter(({ action }) => action === 's3:PutObject').map(({ who }) => who))).toEqual(
      new Set(lambdas.keys()),
    );
    // The longest: a revision, its files, its plan, a shard, the result. A job of many groups adds one merge.
    expect(Math.max(...cloud.depths)).toBe(5);
  });

  it("logged each step as JSON, with the job's id", () => {
    const steps = cloud
      .logs()
      .map((line) => JSON.parse(line))
      .filter(({ type }) => type !== 'ingest');
    expect(steps.map(({ message }) => message)).toEqual(
      expect.arrayContaining(['Job created', 'Shards queued', 'Job done', 'Job failed']),
    );
    // A deletion spans jobs, so its lines name their order or project.
    const unnamed = steps.filter(({ job, order, project }) => !(job || order || project));
    expect([...unnamed, ...steps.filter(({ message }) => message === 'Step failed')]).toEqual([]);
  });
});

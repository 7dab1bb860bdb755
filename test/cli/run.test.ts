import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { readSubmission } from '../../cli/submission.ts';
import { borewave, temporaryFolder } from '../support/command.ts';
import { examplePath } from '../support/paths.ts';
import { filesAt } from '../support/run-survey.ts';
import { smallCampaign } from '../support/small-campaign.ts';

const SILT = examplePath('velocity-log-silt');
const [TABLE] = filesAt(SILT).filter(({ name }) => name !== 'survey.json');

function written(name: string, content: string | Uint8Array, folder = temporaryFolder()) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

describe('borewave run', () => {
  it('prints the same bytes for any worker count or shard size, and with --json writes nothing', async () => {
    const cwd = temporaryFolder();
    const path = written('campaign.json', JSON.stringify(smallCampaign(1)), cwd);
    const run = (...args: string[]) => borewave(['run', path, '--json', '--set', 'realizations=8', ...args], { cwd });
    const [one, two] = [
      await run('--workers', '1', '--shard-size', '16'),
      await run('--workers', '2', '--shard-size', '3'),
    ];
    expect([one.status, two.stdout]).toEqual([0, one.stdout]);
    expect(JSON.parse(one.stdout).cases[1].receivers[0].shift.count).toBe(8);
    expect([one.stderr, readdirSync(cwd)]).toEqual([
      expect.stringContaining('16 realizations. Estimate:'),
      ['campaign.json'],
    ]);
  });

  it('infers the survey of a lone table, writes to borewave-out/NAME, and prints the headline', async () => {
    const cwd = temporaryFolder();
    const { status, stdout } = await borewave(['run', written('BH 1.csv', TABLE.bytes), '--units', 'us'], { cwd });
    expect([status, stdout]).toEqual([0, expect.stringContaining('ft/s')]);
    const out = join(cwd, 'borewave-out', readdirSync(join(cwd, 'borewave-out'))[0]);
    expect(readdirSync(out)).toEqual(expect.arrayContaining(['result.json', 'report.html', 'tables', 'figures']));
    expect(JSON.parse(readFileSync(join(out, 'result.json'), 'utf8'))).toMatchObject({
      kind: 'velocity-log',
      name: 'BH 1.csv',
    });
  });

  it('ends with status 2 for bad input, naming the file and printing no result', async () => {
    const folder = temporaryFolder();
    written('survey.json', readFileSync(join(SILT, 'survey.json')), folder);
    written(TABLE.name, '', folder);
    const cases = [
      [[folder], TABLE.name],
      [[join(folder, 'absent')], 'absent: There is no such file'],
      [[SILT, '--workers', '0'], '--workers'],
    ] as const;
    for (const [args, message] of cases) {
      expect(await borewave(['run', ...args, '--json'])).toEqual({
        status: 2,
        stdout: '',
        stderr: expect.stringContaining(message),
      });
    }
  });
});

describe('a submission', () => {
  const read = async (path: string, ...assignments: string[]) => {
    const { name, files } = await readSubmission(path, assignments);
    return {
      name,
      files: files.map((file) => file.name),
      survey: JSON.parse(new TextDecoder().decode(files.at(-1)!.bytes)),
    };
  };
  const expected = { files: [TABLE.name, 'survey.json'], survey: { kind: 'velocity-log', seed: 5 } };

  it('takes --set on a folder, a survey file, a zip, a lone table and a folder with no survey', async () => {
    const zip = written('a.zip', zipSync({ [`day/${TABLE.name}`]: TABLE.bytes }));
    const table = written(TABLE.name, TABLE.bytes);
    written('photo.jpg', Uint8Array.of(255, 216, 255, 0), join(table, '..'));
    for (const path of [SILT, join(SILT, 'survey.json'), zip, table, join(table, '..')]) {
      expect(await read(path, 'seed=5'), path).toMatchObject(expected);
    }
  });

  it('does not take the output of an earlier run for data', async () => {
    const folder = join(written(TABLE.name, TABLE.bytes), '..');
    mkdirSync(join(folder, 'a'));
    for (const name of ['result.json', 'report.html', 'a.csv']) {
      written(name, name === 'a.csv' ? TABLE.bytes : '{"formatVersion": 1}', join(folder, 'a'));
    }
    expect(await read(folder, 'seed=5')).toMatchObject(expected);
  });

  it('names a missing file, and a field that is misspelt', async () => {
    await expect(read(written('survey.json', readFileSync(join(SILT, 'survey.json'))))).rejects.toThrow(
      `${TABLE.name}: The survey has no`,
    );
    await expect(read(SILT, 'sead=5')).rejects.toThrow('"seed"');
  });
});

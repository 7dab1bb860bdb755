// The fault schedules of faults.test.ts, with real studies in place of the dice.
import { expect, test } from 'vitest';
import { keys } from '../../functions/services/keys.ts';
import { REGISTERED_STUDIES } from '../../functions/services/studies.ts';
import { examplePath } from '../support/paths.ts';
import { filesAt } from '../support/run-survey.ts';
import { FAULTS, SimulatedCloud } from './simulation/simulated-cloud.ts';

const SCHEDULES = Math.ceil(Number(process.env.BOREWAVE_SCHEDULES ?? 1000) / 500);
const EXAMPLES = [
  'downhole-three-layer',
  'crosshole-profile-three-holes',
  'profile-suspension-log',
  'tomography-rockhead',
];

async function resultOf(example: string, seed: number, faultChance: number) {
  const cloud = new SimulatedCloud(seed, { shardSize: 3 });
  let faults = 0;
  cloud.studies = REGISTERED_STUDIES;
  cloud.duplicateChance = faultChance;
  cloud.faultFor = () => (cloud.random.uniform() < faultChance ? FAULTS[faults++ % FAULTS.length] : undefined);
  for (const { name, bytes } of filesAt(examplePath(example))) {
    const survey = name === 'survey.json' && { ...JSON.parse(Buffer.from(bytes).toString()), realizations: 24 };
    cloud.upload(`hole/${name}`, survey || bytes);
  }
  await cloud.run();
  cloud.faultFor = () => undefined;
  for (const { id, state } of cloud.jobs()) if (state === 'failed') await cloud.call('POST', `/jobs/${id}/retry`);
  await cloud.run();
  const { id, state } = cloud.jobs().at(-1)!;
  expect([state, cloud.denied]).toEqual(['done', []]);
  return { text: cloud.bucket.text(keys.result(id)), faults };
}

test.each(EXAMPLES)(`%s ends in the undisturbed result under ${SCHEDULES} seeded schedules`, async (example) => {
  const undisturbed = await resultOf(example, 0, 0);
  for (let seed = 1; seed <= SCHEDULES; seed++) {
    const { text, faults } = await resultOf(example, seed, 0.06);
    expect(faults).toBeGreaterThan(0);
    expect(text, `schedule ${seed}`).toBe(undisturbed.text);
  }
});

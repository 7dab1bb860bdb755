import { InputError, type Warning } from '../../core/errors.ts';
import { median } from '../../core/statistics.ts';
import type { DisplayTraces } from '../../science/picking/types.ts';
import { WAVES } from '../../science/travel-times/types.ts';
import type { SurveyFiles } from '../../study-kit/study.ts';
import type { CrossholeTimes } from './analyse.ts';
import { checkTimes } from './checks.ts';
import { readGeometry } from './input/geometry.ts';
import { pickRecords } from './input/records.ts';
import { readSheet, readShots } from './input/shots.ts';
import { readTimes } from './input/table.ts';
import type { CrossholeProfileSurvey } from './survey.ts';

/** The search for layers grows as the square of these, and has to end within the cloud's 900 s. */
const MOST_LEVELS = 200;
const MOST_TIMES = 1600;

interface Loaded {
  times: CrossholeTimes;
  traces?: DisplayTraces[];
  reading: string[];
  warnings: Warning[];
}

export async function inputsOf(survey: CrossholeProfileSurvey, files: SurveyFiles): Promise<string[]> {
  const { times, sheet, records = [], holes = [] } = survey;
  const listed = sheet !== undefined && files.has(sheet) ? (await readSheet(sheet, survey, files)).shots : [];
  const names = [
    times,
    sheet,
    ...records,
    ...listed.map(({ file }) => file),
    ...holes.map(({ deviation }) => deviation),
  ];
  return [...new Set(names.filter((name) => name !== undefined))];
}

export async function load(survey: CrossholeProfileSurvey, files: SurveyFiles): Promise<Loaded> {
  if ([survey.times, survey.sheet, survey.records].filter(Boolean).length !== 1) {
    const remedy = 'Give one of "times", "sheet" and "records"';
    throw new InputError({
      file: 'survey.json',
      reason: 'The survey needs one source of times',
      remedy,
      setting: 'times',
    });
  }
  const input = survey.times
    ? await readTimes(await files.read(survey.times), survey)
    : pickRecords(await readShots(survey, files), survey);
  const { file, arrivals } = input;
  if (arrivals.length === 0) {
    const remedy = survey.times ? 'Check the columns of depth and time' : 'Check the channels and the delay';
    throw new InputError({ file, reason: 'No depth has a time', remedy });
  }
  if (new Set(input.depths).size > MOST_LEVELS || arrivals.length > MOST_TIMES) {
    const reason = `There are over ${MOST_LEVELS} depths or ${MOST_TIMES.toLocaleString('en-US')} times`;
    throw new InputError({ file, reason, remedy: 'Split the survey by depth, or leave out some levels' });
  }
  const geometry = await readGeometry(input, survey, files);
  const { receivers, stations, surveyed } = geometry;
  const order = receivers
    .map((_, index) => index)
    .sort((a, b) => median(stations.map(({ distances }) => distances[a] - distances[b])));
  const inOrder = <Item>(items: readonly Item[]): Item[] => order.map((index) => items[index]);
  const waves = WAVES.filter((wave) => arrivals.some((each) => each.wave === wave)).map((wave) => [
    wave,
    order.map((receiver) =>
      arrivals
        .filter((each) => each.wave === wave && each.receiver === receiver)
        .map(({ depth, time, quality }) => ({ depth, time, ...(quality !== undefined && { quality }) }))
        .sort((a, b) => a.depth - b.depth),
    ),
  ]);
  const times: CrossholeTimes = {
    id: survey.hole ?? input.hole ?? survey.name ?? file.replace(/^.*\/|\.[^.]*$/g, ''),
    receivers: inOrder(receivers),
    stations: stations.map((station) => ({ ...station, distances: inOrder(station.distances) })),
    surveyed,
    flags: input.flags.map((flag) => ({ ...flag, receiver: order.indexOf(flag.receiver) })),
    times: Object.fromEntries(waves) as CrossholeTimes['times'],
  };
  checkTimes(times, file);
  return {
    times,
    traces: input.traces && inOrder(input.traces),
    reading: [...input.reading, ...geometry.reading],
    warnings: [...input.warnings, ...geometry.warnings],
  };
}

import { InputError, type Warning } from '../../core/errors.ts';
import { shapeOf, type SpeedRange } from '../../science/waves/ground.ts';
import { boundsOf } from '../../science/waves/shapes.ts';
import type { SimulationSurvey } from './survey.ts';

/** One simulation cannot be split among workers. */
const LONGEST_SECONDS = 4 * 3600;
const CLOUD_SECONDS = 600;

export function checkRunTime(seconds: number): void {
  if (seconds <= LONGEST_SECONDS) return;
  throw new InputError({
    file: 'survey.json',
    place: 'ground.cell',
    setting: 'ground.cell',
    reason: `The simulation would take about ${Math.ceil(seconds / 3600)} hours on its one core, over the limit of 4`,
    remedy: 'Use a larger cell, a smaller model or a shorter duration',
  });
}

function outsideGround({ ground }: SimulationSurvey): string[] {
  const bodies = { Inclusion: ground.inclusions ?? [], Void: ground.voids ?? [] };
  const shapes = Object.entries(bodies).flatMap(([name, specs]) =>
    specs.flatMap((spec, index) => {
      const { left, right, top, bottom } = boundsOf(shapeOf(spec));
      return right <= 0 || left >= ground.width || bottom <= 0 || top >= ground.depth ? [`${name} ${index + 1}`] : [];
    }),
  );
  const layers = (ground.layers ?? []).flatMap(({ bottom }, index, all) => {
    if (bottom < ground.depth) return [];
    return [index + 1 < all.length ? `Layer ${index + 2}` : 'The material below the last layer'];
  });
  return [...shapes, ...layers];
}

/** What would make the traces something other than the user expects. */
export function geometryWarnings(survey: SimulationSurvey, speeds: SpeedRange, seconds: number): Warning[] {
  const { source, receivers, duration } = survey;
  const warnings = outsideGround(survey).map((name) => ({
    code: 'outside-ground',
    message: `${name} lies outside the ground and has no effect.`,
  }));
  const distances = receivers.map(({ x, depth }) => Math.hypot(x - source.x, depth - source.depth));
  const warnOf = (code: string, concerns: (distance: number) => boolean, what: string): void => {
    const numbers = distances.flatMap((distance, index) => (concerns(distance) ? [index + 1] : []));
    const list = numbers.slice(0, 12).join(', ') + (numbers.length > 12 ? ` and ${numbers.length - 12} more` : '');
    if (numbers.length > 0)
      warnings.push({ code, message: `Receiver${numbers.length > 1 ? 's' : ''} ${list}: ${what}` });
  };
  const reach = duration * (source.direction === 'transverse' ? speeds.fastestS : speeds.fastestP);
  warnOf('receiver-not-reached', (distance) => distance > reach, 'the record ends before any wave can arrive.');
  warnOf(
    'receiver-at-source',
    (distance) => distance < 3 * survey.ground.cell,
    'within three cells of the source, the motion depends on the cell size.',
  );
  if (seconds > CLOUD_SECONDS) {
    const message = `This run takes about ${Math.ceil(seconds / 60)} minutes on one core. AWS Lambda stops at 15.`;
    warnings.push({ code: 'long-run', message });
  }
  return warnings;
}

import type { Fact } from '../../../presentation/content.ts';
import type { Units } from '../../../presentation/units.ts';
import type { Conditions, Refinement } from '../../../science/cavities/types.ts';
import { DELAY_METHODS } from '../../../study-kit/cavity-search/records/timing.ts';
import type { CrossholeResult } from '../result.ts';

export function headline(result: CrossholeResult, units: Units): Fact[] {
  const [cavity] = result.cavities;
  if (cavity) {
    const fact = (label: string, key: 'x' | 'depth' | 'radius'): Fact => {
      const interval = cavity.region?.[key];
      const detail = interval
        ? `90%: ${units.number('length', interval.low, 2)} to ${units.format('length', interval.high, 2)}`
        : 'Shadow estimate, not refined';
      return { label, value: units.format('length', cavity[key], interval ? 2 : 1), detail };
    };
    return [fact('Cavity, from the source hole', 'x'), fact('Depth of its centre', 'depth'), fact('Radius', 'radius')];
  }
  const verdict =
    result.verdict === 'clear'
      ? {
          value: 'None seen',
          detail: `No shadow along the rays surveyed, taking the ground as ${groundName(result.conditions)}`,
        }
      : { value: 'Undecided', detail: 'Neither shown nor ruled out: see the warnings' };
  return [
    { label: 'Cavity', ...verdict },
    ...(result.conditions ? velocityFacts(result.conditions, units).filter(({ detail }) => detail !== 'assumed') : []),
  ];
}

export function groundName(conditions: Conditions | null): string {
  return conditions?.layering ? `${conditions.layering.layers.length} level layers` : 'uniform';
}

function referenceFact(conditions: Conditions, units: Units): Fact {
  const { layering } = conditions;
  const detail = layering
    ? `fitted to the times; they explain ${units.format('percent', layering.explained, 0)} of the pattern in the amplitudes`
    : 'no layering was allowed for';
  return { label: 'Cavity-free reference', value: groundName(conditions), detail };
}

function velocityFacts({ vp, vs, origins }: Conditions, units: Units): Fact[] {
  return [
    { label: 'Vs', value: units.format('velocity', vs, 0), detail: origins.vs },
    { label: 'Vp', value: units.format('velocity', vp, 0), detail: origins.vp },
  ];
}

export function conditionFacts(conditions: Conditions, holeSpacing: number, units: Units): Fact[] {
  const { wave, sensor, direction, frequency, origins, pulseDelay, delayEstimates, extraDecay } = conditions;
  const wavelength = (wave === 'p' ? conditions.vp : conditions.vs) / frequency;
  return [
    { label: 'Hole spacing', value: units.format('length', holeSpacing) },
    { label: 'Source', value: direction, detail: origins.direction },
    { label: 'Wave measured', value: `${wave.toUpperCase()}, ${sensor} traces` },
    {
      label: 'Recorded frequency',
      value: units.format('frequency', frequency, 0),
      detail: `wavelength ${units.format('length', wavelength, 2)}`,
    },
    ...velocityFacts(conditions, units),
    referenceFact(conditions, units),
    {
      label: 'Pulse delay',
      value: units.format('time', pulseDelay, 2),
      detail: `by ${delayEstimates.map(({ method }) => DELAY_METHODS[method]).join(', ')}`,
    },
    {
      label: 'Decay beyond 2-D spreading',
      value: units.number('ratio', extraDecay, 1),
      detail: 'power of distance: 0.5 for a point source, more with damping',
    },
  ];
}

export function fitFacts({ explained, misfit, timeError, simulations, looseRock }: Refinement, units: Units): Fact[] {
  return [
    {
      label: 'Shadow explained',
      value: units.format('percent', explained, 1),
      detail: 'of the smooth misfit of cavity-free ground',
    },
    {
      label: 'Amplitude misfit',
      value: units.format('percent', misfit, 1),
      detail: 'rms, of the cavity-free amplitude',
    },
    { label: 'Time misfit', value: units.format('shortTime', timeError, 0), detail: 'rms; the fit does not use times' },
    {
      label: 'Loose rock on the wall',
      value: units.format('length', looseRock, 2),
      detail: 'stands for any roughness',
    },
    { label: 'Candidates simulated', value: String(simulations) },
  ];
}

export function methods({ conditions, refinement }: CrossholeResult): string[] {
  return [
    conditions &&
      `Amplitude is the peak of the direct wave’s envelope. The cavity-free reference is the 2-D elastic field of the source, taking the ground as ${groundName(conditions)}, with each shot’s strength and one further decay with distance fitted to the unshadowed traces.`,
    conditions?.layering &&
      'The layers are fitted to the phases of the records, which are their travel times at each frequency, with a full-waveform model that holds head waves and guided waves. They are not fitted to the amplitudes, and are used because they predict them.',
    'Shadow estimate (Suh 1993): the edges are the outer 50% crossings. Rays that halve each shadow’s angle meet at the cavity, by least squares; those steeper than 32° are left out. The shadows’ angles give the radius.',
    refinement &&
      'Refinement: the full elastic waveforms of candidate circular cavities are simulated by summing exact cylindrical modes, and their peak amplitudes fitted to the measured ones from starts across the whole section. The 90% region allows for correlated misfit, the wall’s roughness and uncertainty in the velocities.',
    conditions &&
      'Velocity is distance over travel time along the flattest unshadowed straight rays. Travel time runs from the peak of the source pulse to the peak of the arrival’s envelope.',
  ].filter((line) => typeof line === 'string');
}

export function limits({ conditions }: CrossholeResult, deviationGiven: boolean): string[] {
  return [
    'The cavity is taken to be single, empty, round in section and long across the plane of the holes, like a tunnel. A pocket, or a flooded or filled cavity, casts a paler shadow and reads too small or not at all.',
    'Only ground that rays from three sources cross is searched, and a cavity under about a quarter of a wavelength in radius may cast no clear shadow. A survey design gives the chance of finding each size.',
    conditions?.layering
      ? 'The layers are taken as level, with one density and one Vp/Vs. They can steer the waves past a small cavity, most of all one in a stiff seam. A cavity’s own shadow is simulated in uniform ground, so its intervals may be too narrow. Confirm a cavity by drilling.'
      : 'Rays are taken as straight and the ground as uniform. Layers and spatial variability cast shadows of their own. Confirm a cavity by drilling.',
    ...(conditions && !deviationGiven
      ? [
          'No deviation table was given. Any drift of the holes that the headers omit goes straight into the velocities, and is not in their intervals.',
        ]
      : []),
  ];
}

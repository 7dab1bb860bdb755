import type { SimulationSurvey } from './survey.ts';

function finiteDifferences({ ground }: SimulationSurvey, damped: boolean): string[] {
  return [
    'Velocity–stress finite differences on a staggered grid, fourth-order in space and second-order in time (Levander 1988).',
    'A free top is closed by summation by parts. The other edges absorb in a perfectly matched layer outside the stated ground.',
    ...(ground.voids?.length
      ? ['Voids cut through the cells, whose stiffness and mass follow their solid share.']
      : []),
    ...(damped ? ['Damping is nearly constant from a third of the source’s frequency to three times it.'] : []),
  ];
}

function finiteElements({ ground, stepping }: SimulationSurvey, damped: boolean): string[] {
  const scheme =
    stepping === 'runge-kutta' ? 'the fourth-order Runge–Kutta method, as in Suh (1993)' : 'central differences';
  return [
    `Four-node finite elements with lumped mass, stepped by ${scheme}.`,
    'The edges absorb in a damped border outside the stated ground, which ends in dashpots.',
    ...(ground.voids?.length ? ['Elements that a void cuts are integrated over their solid part alone.'] : []),
    ...(damped ? ['Damping is proportional to mass, and has the stated ratio at the source’s frequency only.'] : []),
  ];
}

export function methodsOf(survey: SimulationSurvey): string[] {
  const { ground } = survey;
  const damped = [ground, ...(ground.layers ?? []), ...(ground.inclusions ?? [])].some((material) => material.damping);
  return (survey.solver === 'fem' ? finiteElements : finiteDifferences)(survey, damped);
}

export const LIMITS_OF_USE = [
  'The simulation is 2-D: the source is a line, and body waves weaken as 1/√r where a point source’s weaken as 1/r. Do not compare its amplitudes with field records uncorrected.',
  'The ground is linear and isotropic. The borehole, its casing and tube waves are not modelled.',
  'To check a result, halve the cell or change the solver: the traces should barely move.',
];

// The names that the grid solvers use for a crosshole survey's sources and sensors.
import type { Sensor, SourceDirection } from '../../science/cavities/types.ts';
import type { Component, Source } from '../../science/waves/model.ts';

export const COMPONENTS: Record<Sensor, Component> = {
  vertical: 'vz',
  inline: 'vx',
  crossline: 'vy',
  pressure: 'pressure',
};

export function forceOf(direction: SourceDirection): Source['direction'] {
  return direction === 'crossline' ? 'transverse' : direction;
}

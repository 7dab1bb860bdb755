// The names that the grid solvers use for a crosshole survey's sources and sensors.
import type { Component, Source } from '../waves/model.ts';
import type { Sensor, SourceDirection } from './result.ts';

export const COMPONENTS: Record<Sensor, Component> = {
  vertical: 'vz',
  inline: 'vx',
  crossline: 'vy',
  pressure: 'pressure',
};

export function forceOf(direction: SourceDirection): Source['direction'] {
  return direction === 'crossline' ? 'transverse' : direction;
}

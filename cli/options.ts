import { InvalidArgumentError } from 'commander';
import type { UnitSystem } from '../shared/presentation/units.ts';

export const DEFAULT_PORT = 7420;

export interface OutputOptions {
  out?: string;
  json?: boolean;
  units: UnitSystem;
  paper: 'A4' | 'Letter';
  hole?: string;
  section?: string;
  suite?: number;
  suiteSeed?: number;
}

export interface WorkerOptions {
  workers?: number;
  shardSize?: number;
}

export interface ServerOptions {
  server: string;
  token?: string;
  user?: string;
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

export function dollars(text: string): number {
  if (/^\d*\.?\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give an amount in US dollars, such as 2.50.');
}

export function oneOf(...choices: string[]): (text: string) => string {
  return (text) => {
    const choice = choices.find((each) => each.toLowerCase() === text.toLowerCase());
    if (choice) return choice;
    throw new InvalidArgumentError(`Choose ${choices.join(' or ')}.`);
  };
}

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

import type { Core } from './calibration.ts';

/** Row numbers that overrule the table's own `use` column. */
export interface Selection {
  leaveOut?: readonly number[];
  include?: readonly number[];
}

export function select(cores: readonly Core[], { leaveOut = [], include = [] }: Selection): Core[] {
  return cores.map((core) => {
    if (leaveOut.includes(core.row)) return { ...core, use: 'excluded' };
    return { ...core, use: include.includes(core.row) ? 'fit' : core.listedUse };
  });
}

/** The selection with one core moved into the fit, or out of it. */
export function toggled({ leaveOut = [], include = [] }: Selection, core: Core): Required<Selection> {
  const others = (rows: readonly number[]): number[] => rows.filter((row) => row !== core.row);
  const added = (rows: readonly number[]): number[] => [...others(rows), core.row].sort((a, b) => a - b);
  const listed = core.listedUse === 'fit';
  return core.use === 'fit'
    ? { leaveOut: listed ? added(leaveOut) : others(leaveOut), include: others(include) }
    : { leaveOut: others(leaveOut), include: listed ? others(include) : added(include) };
}

import { uniqueNames } from '../../core/safe-names.ts';
import { extent, mean } from '../../core/statistics.ts';
import type { Code, Groups, Row } from '../../formats/ags/dictionary.ts';
import type { DepthCurve, HoleLog } from '../../presentation/content.ts';
import { Units } from '../../presentation/units.ts';
import type { StoredResult } from '../study.ts';

const UNIT_SPELLINGS: Record<string, string> = { '': 'UNITLESS', 'kg/m³': 'kg/m3', 'kgf/cm²': 'kg/cm2', '°': 'deg' };
const METRIC = new Units('metric');

export function wirelineGroups(result: StoredResult, log: HoleLog, tool: Code): Groups[] {
  const run = { LOCA_ID: log.hole, WGPG_ID: '1', WGPG_TOOL: tool };
  const [top, bottom] = extent(log.curves.flatMap((curve) => curve.points.map((point) => point.depth)));
  const mnemonics = uniqueNames(
    log.curves.map((curve) => curve.mnemonic),
    '_',
  );
  const { equipment, operator } = result.provenance.settings;
  const general: Row<'WGPG'> = {
    ...run,
    WGPG_STRT: top,
    WGPG_STOP: bottom,
    WGPG_DETL: equipment,
    WGPG_REM: 'Readings that round to the same centimetre are averaged',
    WGPG_OPER: operator,
  };
  const readings = log.curves.flatMap((curve, i) => {
    const parameter = { code: `${tool.code}-${mnemonics[i]}`, meaning: curve.title, own: true };
    return readingsOf(curve).map((reading) => ({ ...run, WGPT_PARA: parameter, ...reading }));
  });
  return [{ WGPG: readings.length ? [general] : [], WGPT: readings }];
}

/** Depth is a key with two decimals, so finer samples have to share a row. */
function readingsOf({ points, quantity }: DepthCurve): Row<'WGPT'>[] {
  const centimetres = new Map<number, DepthCurve['points']>();
  for (const point of points) {
    const key = Math.round(point.depth * 100);
    if (point.value !== null) centimetres.set(key, [...(centimetres.get(key) ?? []), point]);
  }
  const symbol = METRIC.symbol(quantity);
  return [...centimetres].map(([key, group]) => {
    const [value, low, high] = (['value', 'low', 'high'] as const).map((field) =>
      mean(group.map((point) => point[field] ?? NaN)),
    );
    const { bottom } = group[0];
    const remarks = [
      bottom === undefined ? '' : `Holds down to ${bottom.toFixed(2)} m.`,
      Number.isNaN(low + high) ? '' : `Bounds ${METRIC.number(quantity, low)} to ${METRIC.number(quantity, high)}.`,
    ];
    return {
      WGPT_UNIT: UNIT_SPELLINGS[symbol] ?? symbol,
      WGPT_DPTH: key / 100,
      WGPT_RDNG: METRIC.value(quantity, value),
      WGPT_REM: remarks.join(' ').trim(),
    };
  });
}

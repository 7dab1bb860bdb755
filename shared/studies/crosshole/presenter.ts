import type { DepthCurve, Section } from '../../presentation/content.ts';
import type { Units } from '../../presentation/units.ts';
import type { PresentationContext, Presenter } from '../../study-kit/presenter.ts';
import { frameFigure } from '../../study-kit/waves/section.ts';
import { crossholeGroups } from './ags.ts';
import type { CrossholeMovie } from './movie.ts';
import { shadowCurvesFigure, sourceFigure, velocityFigure } from './presentation/curve-figures.ts';
import { moviePanel } from './presentation/movie-panel.ts';
import { closeUpFigure, sectionFigure } from './presentation/section-figure.ts';
import { amplitudesTable, edgesTable, estimatesTable, layersTable, velocitiesTable } from './presentation/tables.ts';
import { conditionFacts, fitFacts, headline, limits, methods } from './presentation/wording.ts';
import type { CrossholeResult } from './result.ts';

const MOST_SOURCE_FIGURES = 9;

export const presenter: Presenter<CrossholeResult> = {
  logTitle: 'Crosshole velocity log',

  async present(result, context) {
    const { units } = context;
    const { sourceDeviation, receiverDeviation } = result.provenance.settings;
    const sections = [
      cavitySection(result, units),
      await amplitudeSection(result, context),
      groundSection(result, units),
    ];
    return {
      headline: headline(result, units),
      sections: sections.filter((section) => section !== null),
      methods: methods(result),
      limits: limits(result, Boolean(sourceDeviation ?? receiverDeviation)),
    };
  },

  ags: (result, { hole }) => crossholeGroups(result, hole),

  logs({ velocities, name, provenance }) {
    const curves = (['vs', 'vp'] as const).map((key): DepthCurve => ({
      mnemonic: key.toUpperCase(),
      title: `Crosshole V${key[1]}`,
      quantity: 'velocity',
      points: velocities.map((row) => ({
        depth: row.depth,
        value: row[key],
        low: row[`${key}Low`],
        high: row[`${key}High`],
      })),
    }));
    const timed = curves.filter(({ points }) => points.some(({ value }) => value !== null));
    return timed.length > 0 ? [{ hole: provenance.settings.hole ?? name, curves: timed }] : [];
  },
};

function cavitySection(result: CrossholeResult, units: Units): Section | null {
  if (result.shadows.length === 0) return null;
  const { refinement, cavities, verdict } = result;
  const refined = cavities.filter(({ method }) => method === 'refined');
  return {
    title: 'Shadows and cavity',
    facts: refinement && verdict !== 'clear' ? fitFacts(refinement, units) : undefined,
    figures: [sectionFigure(result, units), ...refined.map((cavity) => closeUpFigure(result, cavity, units))],
    tables: [estimatesTable(result), edgesTable(result)].filter(({ rows }) => rows.length > 0),
  };
}

async function amplitudeSection(
  result: CrossholeResult,
  { units, loadPart }: PresentationContext,
): Promise<Section | null> {
  if (result.curves.length === 0) return null;
  const figures = [shadowCurvesFigure(result, units)];
  if (result.hasMovie) {
    const panel = moviePanel(result, await loadPart<CrossholeMovie>('movie'), units);
    figures.push(frameFigure('wavefield', panel, Math.floor(0.72 * panel.movie.times.length), units));
  }
  const fitted = [...result.curves.keys()].filter((at) =>
    result.curves[at].receivers.some(({ simulated }) => simulated !== null),
  );
  const stride = Math.ceil(fitted.length / MOST_SOURCE_FIGURES);
  figures.push(...fitted.filter((_, rank) => rank % stride === 0).map((at) => sourceFigure(result, at, units)));
  return { title: 'Amplitudes', figures, tables: [amplitudesTable(result)] };
}

function groundSection(result: CrossholeResult, units: Units): Section | null {
  const { conditions, velocities, holeSpacing } = result;
  if (!conditions) return null;
  const logged = velocities.length > 0;
  return {
    title: 'Ground and source',
    facts: conditionFacts(conditions, holeSpacing, units),
    figures: logged ? [velocityFigure(result, units)] : [],
    tables: [
      ...(logged ? [velocitiesTable(result)] : []),
      ...(conditions.layering ? [layersTable(conditions.layering, conditions.wave)] : []),
    ],
  };
}

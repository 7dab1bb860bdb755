<script lang="ts">
  import { messageOf, type Warning } from '../../shared/core/errors.ts';
  import type { Figure } from '../../shared/presentation/content.ts';
  import { checkPlacement, resolutionWarnings } from '../../shared/science/waves/checks.ts';
  import type { SurveyDraft } from '../../shared/study-kit/survey/fields.ts';
  import { drawnModelSchema } from '../../shared/study-kit/waves/fields.ts';
  import { drawnGround, groundFigure } from '../../shared/study-kit/waves/ground-figure.ts';
  import FigureView from '../figures/FigureView.svelte';
  import { currentUnits } from '../shell/preferences.svelte.ts';

  let { draft }: { draft: SurveyDraft } = $props();

  let lastDrawn: Figure | undefined;

  const shown = $derived.by((): { figure?: Figure; remarks: string[] } => {
    const { data: model, error } = drawnModelSchema.safeParse(draft);
    if (!model) {
      const [{ path, message }] = error.issues;
      return { figure: lastDrawn, remarks: [`The picture waits for ${path.join('.')}. ${message}.`] };
    }
    lastDrawn = groundFigure(model, currentUnits());
    return { figure: lastDrawn, remarks: remarksOn(model) };
  });

  function remarksOn(model: ReturnType<typeof drawnModelSchema.parse>): string[] {
    const drawn = drawnGround(model.ground);
    // The drawing has the model's speeds and voids, on a grid of its own.
    const warnings: Warning[] = resolutionWarnings({ ...model, ground: { ...drawn, cell: model.ground.cell } });
    try {
      checkPlacement({ ...model, ground: drawn });
      return warnings.map(({ message }) => message);
    } catch (error) {
      return [messageOf(error).replace(/^survey\.json, [^:]*: /, ''), ...warnings.map(({ message }) => message)];
    }
  }
</script>

<section class="card stack" data-model>
  {#if shown.figure}<FigureView figure={shown.figure} />{/if}
  <div class="stack" role="status">
    {#each shown.remarks as remark, i (i)}<p>{remark}</p>{/each}
  </div>
</section>

<style>
  p {
    padding: 6px 10px;
    border-radius: 6px;
    background: var(--caution-wash);
    color: var(--caution);
    font-size: 0.9rem;
  }
</style>

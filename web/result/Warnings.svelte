<script lang="ts">
  import type { Warning } from '../../shared/core/errors.ts';
  import {
    groupHeading,
    groupWarnings,
    SEVERITIES,
    SEVERITY_TITLES,
    type RankedWarning,
  } from '../../shared/study-kit/warnings/ranking.ts';
  import { currentUnits } from '../shell/preferences.svelte.ts';
  import { currentRoute, link } from '../shell/route.ts';

  interface Props {
    warnings: readonly Warning[];
    /** The address that shows a hole at a depth in metres. This page with `hole` and `depth`, by default. */
    linkTo?: (place: Pick<Warning, 'hole' | 'depth'>) => string | undefined;
  }

  let { warnings, linkTo = onThisPage }: Props = $props();

  /** A longer group starts folded. */
  const MOST_UNFOLDED = 2;

  const units = $derived(currentUnits());
  const groups = $derived(groupWarnings(warnings, units));
  const ranks = $derived(
    SEVERITIES.map((severity) => ({ severity, alike: groups.filter((group) => group.severity === severity) })).filter(
      ({ alike }) => alike.length > 0,
    ),
  );

  function onThisPage({ hole, depth }: Pick<Warning, 'hole' | 'depth'>): string {
    const { path, query } = currentRoute();
    return link(path.join('/'), { hole: hole ?? query.get('hole') ?? undefined, depth: depth?.toString() });
  }

  function placeOf({ hole, depth }: RankedWarning): string {
    const at = depth === undefined ? '' : units.format('length', depth);
    return hole === undefined ? at && `At ${at}` : `Hole ${hole}${at && ` at ${at}`}`;
  }
</script>

{#if ranks.length}
  <section aria-label="Warnings">
    {#each ranks as { severity, alike } (severity)}
      <div class={severity}>
        <h2>{SEVERITY_TITLES[severity]}</h2>
        {#each alike as group (group.title)}
          <details open={severity !== 'note' && group.items.length <= MOST_UNFOLDED}>
            <summary>{groupHeading(group)}</summary>
            <ul>
              {#each group.items as item, i (i)}
                {@const place = placeOf(item)}
                {@const href = linkTo(item)}
                <li>
                  {#if place && href}<a {href}>{place}</a>{/if}
                  {item.text}
                </li>
              {/each}
            </ul>
          </details>
        {/each}
      </div>
    {/each}
  </section>
{/if}

<style>
  section {
    display: grid;
    gap: 8px;
    font-size: 0.93rem;
  }

  div {
    --tone: var(--muted);
    min-width: 0;
    padding: 10px 16px;
    border-left: 3px solid var(--tone);
    border-radius: 4px;
    background: var(--surface);
  }

  .critical {
    --tone: var(--fault);
    background: var(--fault-wash);
  }

  .caution {
    --tone: var(--caution);
    background: var(--caution-wash);
  }

  h2 {
    margin-bottom: 2px;
    color: var(--tone);
    font-size: 0.95rem;
  }

  summary {
    padding: 2px 0;
    font-weight: 600;
    cursor: pointer;
  }

  ul {
    margin: 0 0 6px;
    padding-left: 16px;
    list-style: none;
  }

  li + li {
    margin-top: 4px;
  }

  a {
    margin-right: 4px;
  }
</style>

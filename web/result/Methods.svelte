<script lang="ts">
  import type { Presentation } from '../../shared/presentation/content.ts';

  let { presentation }: { presentation: Presentation } = $props();
</script>

<section class="card columns">
  {#each Object.entries({ Methods: presentation.methods, Limits: presentation.limits }) as [title, lines] (title)}
    <div>
      <h2>{title}</h2>
      <ul>
        {#each lines as line, i (i)}<li>{line}</li>{/each}
      </ul>
    </div>
  {/each}
</section>

<style>
  .columns {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(380px, 100%), 1fr));
    gap: 12px 32px;
  }

  ul {
    margin: 6px 0 0;
    padding-left: 18px;
    font-size: 0.93rem;
  }

  li + li {
    margin-top: 5px;
  }
</style>

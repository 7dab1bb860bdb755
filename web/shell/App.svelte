<script lang="ts">
  import Await from './Await.svelte';
  import { account, connect } from './connection.ts';
  import Pages from './Pages.svelte';
  import { unitSystem } from './preferences.svelte.ts';
  import { currentRoute, link } from './route.ts';

  const TABS = { '': 'Surveys', new: 'New study', examples: 'Examples', borehole: 'Borehole picture' };

  const connected = connect();
  const path = $derived(currentRoute().path.join('/'));
  let main: HTMLElement;
  let arrived = false;

  // A new page starts at its top, for the eye and for the keyboard.
  $effect(() => {
    void path;
    if (arrived) main.focus({ preventScroll: true });
    scrollTo(0, 0);
    arrived = true;
  });
</script>

<header>
  <button class="skip" onclick={() => main.focus()}>Skip to the content</button>
  <a class="brand" href={link('')}><img src="/icon.svg" alt="" width="26" height="26" />Borewave</a>
  <nav aria-label="Main">
    {#each Object.entries(TABS) as [tab, title] (tab)}
      <a href={link(tab)} aria-current={path.split('/')[0] === tab ? 'page' : undefined}>{title}</a>
    {/each}
  </nav>
  <select aria-label="Units" bind:value={unitSystem.value}>
    <option value="metric">Metric</option>
    <option value="us">US units</option>
  </select>
  {#await connected.catch(() => undefined) then}
    {#if account}<button onclick={account.signOut} title={account.name}>Sign out</button>{/if}
  {/await}
</header>

<main class="stack" tabindex="-1" bind:this={main}>
  <Await promise={connected}><Pages /></Await>
</main>

<footer class="hint">
  Licences: <a href="/licences.txt">libraries</a>, <a href="/font-licences.txt">fonts</a>
</footer>

<style>
  header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 12px;
    padding: 0 max(20px, 50% - 640px);
    background: #12293b;
  }

  header :focus-visible {
    outline-color: #8fd0f7;
    outline-offset: -2px;
  }

  footer {
    padding: 0 20px 20px;
    text-align: center;
  }

  header a {
    display: flex;
    align-items: center;
    gap: 9px;
    min-height: 52px;
    color: #cfdbe5;
    text-decoration: none;
  }

  header .brand {
    margin-right: 12px;
    color: #fff;
    font-size: 1.1rem;
    font-weight: 600;
  }

  nav {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
  }

  nav a {
    padding: 0 12px;
    white-space: nowrap;
  }

  nav a:hover,
  nav a[aria-current] {
    color: #fff;
  }

  nav a[aria-current] {
    box-shadow: inset 0 -3px #56b4e9;
  }

  .skip {
    position: absolute;
    top: -100px;
  }

  .skip:focus {
    top: 8px;
  }

  main {
    max-width: 1320px;
    margin: auto;
    padding: 22px 20px 60px;
    outline: none;
  }

  @media (max-width: 600px) {
    header {
      justify-content: space-between;
      padding-inline: 12px;
    }

    nav {
      flex: 1 0 100%;
      flex-wrap: nowrap;
      order: 1;
      overflow-x: auto;
    }

    nav a {
      min-height: 44px;
      padding-inline: 8px;
      font-size: 0.9rem;
    }

    main {
      padding-inline: 10px;
    }
  }
</style>

import './shell/base.css';
import './shell/controls.css';
import { mount } from 'svelte';
import App from './shell/App.svelte';

// Zod probes for eval unless told not to, and the content security policy reports the probe as a violation.
// This global is Zod's own setting, used here so that Zod stays out of the first load.
Object.assign(globalThis, { __zod_globalConfig: { jitless: true } });

mount(App, { target: document.body });

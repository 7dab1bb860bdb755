import './shell/no-eval.ts';
import './shell/base.css';
import './shell/controls.css';
import { mount } from 'svelte';
import App from './shell/App.svelte';

mount(App, { target: document.body });

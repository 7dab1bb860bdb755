import { InputError } from '../../core/errors.ts';
import type { SurveyDraft } from './fields.ts';

const RESERVED = ['__proto__', 'constructor', 'prototype'];

/** Applies assignments such as `ground.vs=250` or `receivers[0].depth=3` to a copy. A value is JSON, or else text. */
export function applyOverrides(draft: SurveyDraft, assignments: readonly string[]): SurveyDraft {
  const survey = structuredClone(draft);
  for (const assignment of assignments) {
    const equals = assignment.indexOf('=');
    const path = assignment
      .slice(0, Math.max(equals, 0))
      .trim()
      .replace(/\[(\d+)\]/g, '.$1')
      .split('.');
    if (path.some((step) => step === '' || RESERVED.includes(step))) {
      throw refusal(assignment, 'This does not set a field', 'Write it like sourceOffset=2 or units.time=ms');
    }
    assign(survey, path, valueOf(assignment.slice(equals + 1)), assignment);
  }
  return survey;
}

function assign(survey: SurveyDraft, path: string[], value: unknown, assignment: string): void {
  let parent = survey;
  for (const [depth, step] of path.entries()) {
    const reached = path.slice(0, depth).join('.');
    if (typeof parent !== 'object') {
      throw refusal(assignment, `${reached} is a single value, with no fields`, `Set ${reached} itself`);
    }
    if (Array.isArray(parent) && !(/^\d+$/.test(step) && Number(step) <= parent.length)) {
      const reason = `${reached} is a list of ${parent.length}, with no entry "${step}"`;
      throw refusal(assignment, reason, 'Count its entries from 0');
    }
    const existing = Object.hasOwn(parent, step) ? parent[step] : undefined;
    parent[step] = depth === path.length - 1 ? value : (existing ?? (/^\d+$/.test(path[depth + 1]) ? [] : {}));
    parent = parent[step] as SurveyDraft;
  }
}

function valueOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function refusal(assignment: string, reason: string, remedy: string): InputError {
  return new InputError({ file: `--set ${assignment}`, reason, remedy });
}

import { caution, critical, note, type Topic } from './topic.ts';

/** Warnings about a project as a whole. */
export const PROJECT_TOPICS: Record<string, Topic> = {
  'survey-left-out': critical('A survey was left out'),
  'unlike-holes': critical('The holes differ widely'),
  'design-stiffer-than-holes': critical('The design profile is stiffer than the holes'),
  'few-holes': caution('The spread rests on few holes'),
  'repeated-hole': caution('A hole has several surveys'),
  'details-not-read': caution('A file was not used'),
  'no-design-profile': note('There is no design profile'),
  'no-hole-details': note('Some holes have no position or soil log'),
  'project-details': note('How the details were read'),
};

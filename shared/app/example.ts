/** One entry of the site's examples/index.json. */
export interface Example {
  folder: string;
  kind: string;
  name: string;
  description: string;
  files: string[];
}

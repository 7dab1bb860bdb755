export type Paper = 'A4' | 'Letter';

/** The text width in CSS pixels, which fits inside the margins of both papers. */
export const PAGE_WIDTH = 680;
export const FIGURE_GAP = 12;

export function reportStyle(paper: Paper): string {
  return `
@page {
  size: ${paper};
  margin: 16mm 15mm 18mm;
  @bottom-left { content: "Borewave"; font: 8pt system-ui, sans-serif; color: #55616e; }
  @bottom-right { content: "Page " counter(page) " of " counter(pages); font: 8pt system-ui, sans-serif; color: #55616e; }
}
* { box-sizing: border-box; print-color-adjust: exact; }
body { max-width: ${PAGE_WIDTH}px; margin: 32px auto; font: 9.5pt/1.45 system-ui, sans-serif; color: #1b2733; overflow-wrap: break-word; }
@media print { body { margin: 0 auto; } }
header { border-bottom: 2px solid #0b5c8a; padding-bottom: 6px; }
header p { margin: 0; color: #55616e; }
h1 { margin: 2px 0; font-size: 18pt; line-height: 1.2; }
h2 { margin: 20px 0 8px; padding-bottom: 2px; border-bottom: 1px solid #c9d1d9; font-size: 12pt; break-after: avoid; }
p, ul { margin: 6px 0; }
h2 + :is(p, dl):has(+ .row) { break-after: avoid; }
ul { padding-left: 18px; }
li { margin: 3px 0; break-inside: avoid; }
dl { display: grid; grid-template-columns: repeat(3, minmax(0, 1fr)); gap: 8px 14px; margin: 10px 0; break-inside: avoid; }
table + .note { break-before: avoid; }
dt, .detail, .note { color: #55616e; font-size: 8.5pt; }
dd { margin: 0; }
.headline { display: flex; flex-wrap: wrap; gap: 8px; }
.headline div { flex: 1 1 125px; min-width: 0; padding: 7px 10px; border: 1px solid #c9d1d9; border-radius: 4px; }
.headline .value { font-size: 12.5pt; font-weight: 600; line-height: 1.25; }
.warnings { margin: 8px 0; padding: 2px 10px; border-left: 3px solid #7d8894; font-size: 8.5pt; }
.warnings.critical { border-color: #a3271b; background: #fdf1ef; }
.warnings.caution { border-color: #b26a00; background: #fff8ea; }
h3 { margin: 8px 0 4px; font-size: 10pt; break-after: avoid; }
.warnings p { margin-bottom: 0; font-weight: 600; break-after: avoid; }
.warnings ul { margin-top: 0; }
header img { float: right; max-width: 160px; max-height: 52px; }
.own-page { break-before: page; break-after: page; }
#appendix { break-before: page; }
.row { display: flex; gap: ${FIGURE_GAP}px; margin: 10px 0; break-inside: avoid; }
figure { width: min-content; margin: 0; }
figure b, caption { display: block; font-size: 9pt; font-weight: 600; text-align: left; }
figure > svg { display: block; }
table { width: 100%; margin: 10px 0 4px; border-collapse: collapse; font-size: 8.5pt; font-variant-numeric: tabular-nums; }
table.short { break-inside: avoid; }
table.wide { font-size: 7pt; }
caption { display: table-caption; padding-bottom: 3px; break-after: avoid; }
tr { break-inside: avoid; }
th, td { padding: 2px 5px; border-bottom: 1px solid #e1e6eb; text-align: left; vertical-align: top; }
.wide th, .wide td { padding: 2px 3px; }
th { border-bottom-color: #7d8894; vertical-align: bottom; }
td.long { overflow-wrap: anywhere; }
.number { text-align: right; }
td.number { white-space: nowrap; }
#input-files td { padding-block: 0; font: 7pt/1.5 ui-monospace, monospace; }
.signatures { break-inside: avoid; }
.signatures td { width: 25%; height: 42px; border: 1px solid #c9d1d9; }
`;
}

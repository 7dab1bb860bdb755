export { ColumnReader } from '../../formats/columns.ts';
export { openFile } from '../../formats/open.ts';
export { readTable } from '../../formats/table.ts';
export type { Column, ColumnSpec, InputFile, OpenedFile, Table, Waveforms } from '../../formats/types.ts';
export type { Trace } from '../../core/trace.ts';
export { readWaveforms } from '../../formats/waveforms.ts';

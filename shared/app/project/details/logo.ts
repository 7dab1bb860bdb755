import { decode } from 'fast-png';
import { InputError, type InputProblem } from '../../../core/errors.ts';
import type { InputFile } from '../../../formats/types.ts';

type Fault = Pick<InputProblem, 'reason' | 'remedy'>;
type Size = [width: number, height: number];

const MOST_BYTES = 500e3;
const MOST_PIXELS = 4000;
const DATA_URL = /^data:image\/(png|jpeg);base64,([A-Za-z0-9+/]+={0,2})$/;
const NOT_AN_IMAGE: Fault = { reason: 'The logo is not a whole PNG or JPEG image', remedy: 'Save it again as a PNG' };
const TOO_LARGE: Fault = {
  reason: `The logo is over ${MOST_BYTES / 1e3} kB, or over ${MOST_PIXELS} pixels on a side`,
  remedy: 'Save a smaller copy: 600 pixels wide is plenty',
};

/** The logo as a data URL. SVG is refused, since it can hold script. */
export function logoFrom({ name, bytes }: InputFile): string {
  if (bytes.length > MOST_BYTES) throw new InputError({ file: name, ...TOO_LARGE });
  const text = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  const logo = `data:image/${bytes[0] === 0xff ? 'jpeg' : 'png'};base64,${btoa(text)}`;
  const fault = logoFault(logo);
  if (fault) throw new InputError({ file: name, ...fault });
  return logo;
}

export function logoFault(logo: string): Fault | undefined {
  if (logo.length > (4 / 3) * MOST_BYTES + 30) return TOO_LARGE;
  const [, type, base64] = DATA_URL.exec(logo) ?? [];
  if (!type) return NOT_AN_IMAGE;
  try {
    const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
    const view = new DataView(bytes.buffer);
    const size = type === 'png' ? pngSize(view) : jpegSize(view);
    if (!size || Math.min(...size) === 0) return NOT_AN_IMAGE;
    if (Math.max(...size) > MOST_PIXELS) return TOO_LARGE;
    // A PDF unpacks a PNG, so a damaged one would stop every report.
    if (type === 'png') decode(bytes, { checkCrc: true });
    return undefined;
  } catch {
    return NOT_AN_IMAGE;
  }
}

function pngSize(view: DataView): Size | undefined {
  return view.getUint32(0) === 0x89504e47 ? [view.getUint32(16), view.getUint32(20)] : undefined;
}

/** From the frame header: baseline, extended or progressive. */
function jpegSize(view: DataView): Size | undefined {
  if (view.getUint16(0) !== 0xffd8) return undefined;
  for (let at = 2; view.getUint8(at) === 0xff; at += 2 + view.getUint16(at + 2)) {
    if ([0xc0, 0xc1, 0xc2].includes(view.getUint8(at + 1))) return [view.getUint16(at + 7), view.getUint16(at + 5)];
  }
  return undefined;
}

/** Between one step of a key and the name of its file or folder. */
export interface FileNames {
  ofStep(step: string): string;
  toStep(name: string): string;
}

/** What Windows forbids in a name: these signs, a last dot or space, and the first letter of a device's name. */
const FORBIDDEN = /[:*?"<>|]|[. ]$|^(?=(?:con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³]|conin\$|conout\$) *(?:\.|$))./giu;
const PRIVATE_USE = 0xf000;

/** Each forbidden character stands as its twin in Unicode's private use area, as Cygwin and WSL store it. */
export const WINDOWS_NAMES: FileNames = {
  ofStep: (step) => step.replace(FORBIDDEN, (sign) => String.fromCharCode(PRIVATE_USE + sign.charCodeAt(0))),
  toStep(name) {
    const step = name.replace(/[\uf020-\uf07c]/g, (twin) => String.fromCharCode(twin.charCodeAt(0) - PRIVATE_USE));
    return this.ofStep(step) === name ? step : name;
  },
};

export const FILE_NAMES: FileNames =
  process.platform === 'win32' ? WINDOWS_NAMES : { ofStep: (step) => step, toStep: (name) => name };

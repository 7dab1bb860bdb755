/** The headings that Borewave writes, in the order of the AGS 4.2 dictionary, each with its type and any unit. */
export const GROUPS = {
  PROJ: { PROJ_ID: 'ID', PROJ_NAME: 'X', PROJ_LOC: 'X', PROJ_MEMO: 'X' },
  TRAN: {
    TRAN_ISNO: 'X',
    TRAN_DATE: 'DT yyyy-mm-dd',
    TRAN_PROD: 'X',
    TRAN_STAT: 'X',
    TRAN_DESC: 'X',
    TRAN_AGS: 'X',
    TRAN_RECV: 'X',
    TRAN_DLIM: 'X',
    TRAN_RCON: 'X',
  },
  ABBR: { ABBR_HDNG: 'X', ABBR_CODE: 'X', ABBR_DESC: 'X', ABBR_LIST: 'X' },
  TYPE: { TYPE_TYPE: 'X', TYPE_DESC: 'X' },
  UNIT: { UNIT_UNIT: 'X', UNIT_DESC: 'X' },
  LOCA: { LOCA_ID: 'ID', LOCA_REM: 'X' },
  ISTG: {
    LOCA_ID: 'ID',
    ISTG_TESN: 'X',
    ISTG_TYPE: 'PA',
    ISTG_RECC: 'PA',
    ISTG_RORD: 'X',
    ISTG_SHOF: '2DP m',
    ISTG_OPER: 'X',
    ISTG_REM: 'X',
  },
  ISTS: { LOCA_ID: 'ID', ISTG_TESN: 'X', ISTS_SGLN: 'X', ISTS_REM: 'X' },
  ISTR: {
    LOCA_ID: 'ID',
    ISTG_TESN: 'X',
    ISTS_SGLN: 'X',
    ISTR_DPTH: '2DP m',
    ISTR_REF: 'X',
    ISTR_SSD: '2DP m',
    ISTR_QUAL: 'X',
    ISTR_QUAM: 'X',
    ISTR_REM: 'X',
  },
  ISTA: {
    LOCA_ID: 'ID',
    ISTG_TESN: 'X',
    ISTA_TOP: '2DP m',
    ISTA_BASE: '2DP m',
    ISTA_ANYN: 'X',
    ISTA_DPTH: '2DP m',
    ISTA_WVTY: 'PA',
    ISTA_WATT: '3DP ms',
    ISTA_WATB: '3DP ms',
    ISTA_WVL: '1DP m/s',
    ISTA_WVLM: 'X',
    ISTA_IVAL: 'YN',
    ISTA_REM: 'X',
  },
  WGPG: {
    LOCA_ID: 'ID',
    WGPG_ID: 'X',
    WGPG_TOOL: 'PA',
    WGPG_STRT: '2DP m',
    WGPG_STOP: '2DP m',
    WGPG_DETL: 'X',
    WGPG_REM: 'X',
    WGPG_OPER: 'X',
  },
  WGPT: {
    LOCA_ID: 'ID',
    WGPG_ID: 'X',
    WGPG_TOOL: 'PA',
    WGPT_PARA: 'PA',
    WGPT_UNIT: 'PU',
    WGPT_DPTH: '2DP m',
    WGPT_RDNG: 'U',
    WGPT_REM: 'X',
  },
  DISC: {
    LOCA_ID: 'ID',
    DISC_TOP: '2DP m',
    DISC_BASE: '2DP m',
    FRAC_SET: 'X',
    DISC_NUMB: 'X',
    DISC_DIP: 'X deg',
    DISC_DIR: 'X deg',
    DISC_REM: 'X',
  },
} as const;

export type GroupName = keyof typeof GROUPS;

/** A pick-list value with its meaning, for the ABBR group. `own` marks one that is not on the standard list. */
export interface Code {
  code: string;
  meaning: string;
  own?: boolean;
}

export type Value = string | number | Code | null | undefined;
export type Row<Group extends GroupName> = Partial<Record<keyof (typeof GROUPS)[Group], Value>>;
export type Groups = { [Group in GroupName]?: Row<Group>[] };

export const TYPE_MEANINGS: Record<string, string> = {
  ID: 'Unique identifier',
  X: 'Text',
  DT: 'Date and time',
  PA: 'Text listed in the ABBR group',
  PU: 'Text listed in the UNIT group',
  U: 'Value with a variable format',
  YN: 'Yes or no',
  '1DP': 'Value with 1 decimal place',
  '2DP': 'Value with 2 decimal places',
  '3DP': 'Value with 3 decimal places',
};

export const UNIT_MEANINGS: Record<string, string> = {
  'yyyy-mm-dd': 'year, month and day',
  m: 'metre',
  mm: 'millimetre',
  ms: 'millisecond',
  'm/s': 'metres per second',
  '1/m': 'per metre',
  'kg/m3': 'kilograms per cubic metre',
  'kg/cm2': 'kilograms-force per square centimetre',
  MPa: 'megapascal',
  MRayl: 'megarayl',
  deg: 'degree',
  '%': 'percent',
  UNITLESS: 'no unit',
};

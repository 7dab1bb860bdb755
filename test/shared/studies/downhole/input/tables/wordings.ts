// Synthetic, model-written reports of one ground. wordings.test.ts says what the lines that start with @ stand for.

interface Wording {
  what: string;
  /** A workbook format, or a separator followed by any code page. */
  saved: string;
  /** The waves that it holds; "sv" and "pv" are corrected to the vertical. */
  waves: string;
  text: string;
  holes?: string[];
}

const of = (what: string, saved: string, waves: string, text: string, ...holes: string[]): Wording => ({
  ...{ what, saved, waves, text },
  ...(holes.length > 0 && { holes }),
});

// prettier-ignore
export const WORDINGS: Record<string, Wording[]> = {
  English: [
    of('bracketed waves over a row of units', ',', 's p', 'Offset: 2.5 m\nDepth|t (P)|t (S)\nm|ms|ms\n@z p s'),
    of('bracketed waves and no unit', ',', 's p', 'Offset: 2.5 m\nDepth (m)|Time (P)|Time (S)\n@z p s'),
    of('Comp. beside Shear', ',', 's p', 'Offset: 2.5 m\nDepth (m)|Comp. time (ms)|Shear time (ms)\n@z p s'),
    of('a level below the ground', ',', 's', 'Offset: 2.5 m\nLevel (m bgl)|S (ms)\n@z s'),
    of('zero-offset times', ',', 'sv', 'Offset: 2.5 m\nDepth (m)|Zero-offset S time (ms)\n@z sv'),
    of('a formula for a footnote', ',', 'sv', 'Offset: 2.5 m\nDepth (m)|Ts† (ms)\n@z sv\n† t x z / R'),
    of('offsets under their waves', ',', 's p', '|P-wave|S-wave\nSource offset (m)|2.5|2.5\n\nDepth (m)|P (ms)|S (ms)\n@z p s'),
    of('blocks named by their blows', ',', 's p', 'Offset: 2.5 m\nTable 1: Horizontal blows (shear)\nDepth (m)|Arrival (ms)\n@z s\n\nTable 2: Vertical blows (compression)\nDepth (m)|Arrival (ms)\n@z p'),
    of('holes named between rules', ' ', 's', '# --- hole SB1, offset 2.5 m ---\ndepth_m|ts_ms\n@z s\n\n# --- hole SB2, offset 2.5 m ---\ndepth_m|ts_ms\n@z s', 'SB1', 'SB2'),
    of('lettered holes', ',', 's', 'Offset: 2.5 m\nDepth (m)|BH-A Ts (ms)|BH-B Ts (ms)\n@z s s', 'BH-A', 'BH-B'),
    of('facts in a grid of labels', 'xlsx', 's p', 'Client:|Acme||Boring No.:|B-12\nDate:|12/03/2024||Beam offset:|2.5|m\n\nNo.|Depth bgl (m)|Compression wave arrival (msec)|Shear wave arrival (msec)\n@n z p s', 'B-12'),
    of('a raised collar', ',', 's', 'Offset: 2.5 m\nCollar height: 75 cm\nDepth from collar (m)|Ts (ms)\n@cased s'),
    of('a zero of depth above the ground', ',', 's', 'Offset: 2.5 m\nDepth datum is 0.75 m above ground\nDepth (m)|Ts (ms)\n@cased s'),
    of('a casing’s height in a sentence on depths', ',', 's', 'Offset: 2.5 m\nDepth (m)|Ts (ms)\n@cased s\nDepths are from the top of the pipe which is 0.75 m above ground level'),
    of('a pre-trigger in a sentence', ',', 's', 'Offset: 2.5 m\nRecording starts 20 ms before the hammer impact\nDepth (m)|Ts (ms)\n@z late'),
    of('the length of a pre-trigger', ',', 's', 'Offset: 2.5 m\nPre-trigger length: 20 ms\nDepth (m)|Ts (ms)\n@z late'),
    of('a pre-trigger in unknown words', ',', 's', 'Offset: 2.5 m\nLead-in 20 ms\nDepth (m)|Ts (ms)\n@z late'),
    of('hits by their direction', ',', 's p', 'Plank is 2.5 m from the casing\nDepth (m)|Vertical hit (ms)|East hit (ms)|West hit (ms)\n@z p s+ s-'),
    of('blows down and sideways', ',', 's p', 'Offset: 2.5 m\nDepth (m)|Horizontal blow (ms)|Vertical blow (ms)\n@z s p'),
    of('a formula under primed times', ',', 'sv', "Offset: 2.5 m\nDepth (m)|t's (ms)\n@z sv\nt' = t x z / R"),
    of('holes named by a letter', ',', 's', 'Offset: 2.5 m\nBorehole A\nDepth (m)|Ts (ms)\n@z s\nBorehole B\nDepth (m)|Ts (ms)\n@z s', 'Borehole A', 'Borehole B'),
    of('names between rules', ',', 's', 'Offset: 2.5 m\nDepth (m)|Ts (ms)\n--- B1 ---\n@z s\n--- B2 ---\n@z s', 'B1', 'B2'),
    of('levels on chart datum', ',', 's', 'Exploratory hole no.|RC204\nOffset: 2.5 m\nSurface: 52.25 mCD\nLevel (mCD)|Ts (ms)\n@level s', 'RC204'),
    of('labels over values', ',', 's', 'Hole ID|Source offset (m)|Ground level (m)\nDH3|2.5|12.1\n\nDepth (m)|Shear (ms)\n@z s', 'DH3'),
    of('a sentence for the offset', ',', 's', 'The plank was 2.5 m from the borehole\nGeophone depth [m]|First break [ms]\n@z s'),
    of('measured beside corrected', 'xlsx', 's p', 'Horizontal distance to source = 2.5 m\n|Measured||Corrected|\nDepth (m)|P (ms)|S (ms)|P (ms)|S (ms)\n@z p s pv sv'),
    of('corrected before measured', ',', 's', 'Offset|2.5\nDepth (m)|Equivalent vertical time (ms)|Recorded time (ms)\n@z sv s'),
    of('a note that denies the correction', ',', 's', 'Offset: 2.5 m\nDepth (m)|S time (ms)\n@z s\n\nNote: times have not been corrected for source offset'),
    of('a correction of the trigger only', ',', 's', 'Offset: 2.5 m\nTimes corrected for trigger delay\nDepth (m)|S time (ms)\n@z s'),
    of('a note on the slant', '\t', 'sv', 'Offset: 2.5 m\nDepth (m)|S time (ms)\n@z sv\n\nAll arrivals are slant-corrected.'),
    of('two tables side by side', 'ods', 's p', 'Hole: BH 4\nShot offset: 2.5 m\nP-wave|||S-wave\nDepth (m)|Time (ms)||Depth (m)|Time (ms)\n@z p  z s', 'BH 4'),
    of('labels under one header', ',', 's', 'Offset: 2.5 m\nDepth (m)|Ts (ms)\nBH-1\n@z s\nBH-2\n@z s', 'BH-1', 'BH-2'),
    of('holes as headings', ',', 's', 'Shear wave travel times\nOffset: 2.5 m\nDepth (m)|SCPT-1 (ms)|SCPT-2 (ms)\n@z s s', 'SCPT-1', 'SCPT-2'),
    of('holes with plain names', 'xls', 's p', 'Offset (m)|2.5\n|Pier||Abutment|\nDepth (m)|Tp (ms)|Ts (ms)|Tp (ms)|Ts (ms)\n@z p s p s', 'Pier', 'Abutment'),
    of('three tiers of headings', 'xlsx', 's p', 'Offset (m)|2.5\n\nDepth|P-wave||S-wave|\n|Time|Velocity|Time|Velocity\nm|ms|m/s|ms|m/s\n@z p v s v'),
    of('reduced levels', ',', 's', 'Collar RL: 52.25 mAHD; Source offset: 2.5 m\nRL (mAHD)|S arrival (ms)\n@level s'),
    of('a sensor behind the tip', ',', 's', 'Sounding: CPT-07\nSource offset: 2.5 m\nSeismic sensor is 250 mm behind the cone tip\nCone depth (m)|Arrival (ms)\n@tip s', 'CPT-07'),
    of('depths from the casing, by a note', ',', 's', 'Offset: 2.5 m\nDepths measured from top of casing\nTop of casing 0.75 m above ground level\nDepth (m)|S (ms)\n@cased s'),
    of('a pre-trigger that the picks show', ',', 's', 'Offset: 2.5 m\nPretrigger (ms): 20\nDepth (m)|S time (ms)\n@z late'),
    of('a pre-trigger that is removed', ',', 's', 'Offset: 2.5 m\nPre-trigger: 5 ms (already subtracted)\nDepth (m)|S time (ms)\n@z s'),
    of('feet, in spaced text', ' ', 's p', 'Source offset: 8.2021 ft\nDepth(ft)|P-time(ms)|S-time(ms)\n@ft p s'),
    of('a script’s names', ',', 's p', 'depth_m|offset_m|t_p|t_s\n@z x p s'),
    of('three blows', ',', 's p', 'Depth (m)|Offset (m)|Left (ms)|Right (ms)|Vertical (ms)\n@z x s+ s- p'),
    of('increments', ',', 's', 'Offset: 2.5 m\nDepth (m)|Δt (ms)\n@z ds'),
    of('an offset for each wave, in a line', ',', 's p', 'Source offset: 2.5 m (P), 2.5 m (S)\nDepth (m)|P (ms)|S (ms)\n@z p s'),
    of('other lengths in the title block', 'xlsx', 's', 'Golden Suspension Bridge\nOperator: P. Smith|Time: 10:30\nStation 12+50|Offset: 15 ft\nShear beam length: 2.1 m\nInspection pit depth: 1.2 m\nCasing depth: 30 m bgl\nWater level: 3.2 m\nSource offset: 2.5 m\nDownhole test to ASTM D-7400\nDepth (m)|Time (ms)\n@z s'),
    of('a datum with its height', ',', 's', 'Offset: 2.5 m\nDepth reference: top of casing (0.75 m above ground)\nDepth (m)|S (ms)\n@cased s'),
    of('words that only sound like a correction', ',', 's', 'Vertical seismic profile travel times\nTimes converted to ms by JS\nOffset: 2.5 m\nDepth (m)|S (ms)\n@z s'),
    of('an initial above the times', ',', 's', 'Offset: 2.5 m\nLogged by|P. Smith\nDepth (m)|Time (ms)\n@z s'),
    of('a title’s value above the times', ',', 's', 'Offset: 2.5 m\nOrientation|Vertical\nDepth (m)|S time (ms)\n@z s'),
    of('velocities’ symbols for the waves', ',', 's p', 'Source to collar|2.5 m\nDepth (m)|First break Vp (ms)|First break Vs (ms)\n@z p s'),
    of('times headed as a velocity', ',', 's', 'Offset: 2.5 m\nDepth (m)|Vs (ms)\n@z s'),
    of('velocities that name the wave', ',', 'p', 'Offset: 2.5 m\nDepth (m)|Time (ms)|Vp (m/s)\n@z p v'),
    of('the offset in a heading', ',', 's', 'Depth (m)|S time (ms) at offset 2.5 m\n@z s'),
    of('a label with a comma', 'xlsx', 's', 'Horizontal distance, source to rod (m)|2.5\n\nDepth (m)|S (ms)\n@z s'),
    of('two-way times', ',', 'sv', 'Depth (m)|S two-way time (ms)\n@z twice'),
    of('a negative delay', ',', 's', 'Offset: 2.5 m\nDelay (ms): -20\nDepth (m)|S time (ms)\n@z late'),
    of('a vague note that the picks bear out', ',', 'sv', 'Offset: 2.5 m\nDepth (m)|S (ms)\n@z sv\n\nGeometry correction applied to times and velocities'),
    of('a formula that the picks do not bear out', ',', 's', 'Offset: 2.5 m\nDepth (m)|S (ms)\n@z s\n\nVertical time = T * D / R'),
    of('units in a footnote', ',', 's', 'Source offset: 8.2021\nDepth|S time (ms)\n@ft s\nAll lengths in feet'),
    of('a hole and its offset above each block', 'xlsx', 's p', 'Borehole BH-1||Offset 2.5 m\nDepth (m)|P (ms)|S (ms)\n@z p s\n\nBorehole BH-2||Offset 2.5 m\nDepth (m)|P (ms)|S (ms)\n@z p s', 'BH-1', 'BH-2'),
    of('holes over their offsets', ',', 's p', '|DH24-1||DH24-2|\nOffset (m)|2.5||2.5|\nDepth (m)|Tp (ms)|Ts (ms)|Tp (ms)|Ts (ms)\n@z p s p s', 'DH24-1', 'DH24-2'),
    of('a depth with unknown words', ',', 's', 'Offset: 2.5 m\nDepth of probe (m)|S (ms)\n@z s'),
  ],
  Korean: [
    of('a datum in brackets', ',', 's', '이격거리: 2.5m\n케이싱 돌출 높이: 0.75m (심도는 케이싱 상단 기준)\n심도(m)|S파 주시(ms)\n@cased s'),
    of('levels above a merged heading', 'xlsx', 's p', '이격거리|2.5m\n표 고|EL. 35.20m|지하수위|GL-9.0m\n심도(m)|지층명|초동주시(ms)|\n||P파|S파\n@z  p s'),
    of('a merged heading', ',euc-kr', 's p', '공번|BH-3\n진원 이격거리(m)|2.5\n심도|도달시간(ms)|\n(m)|P파|S파\n@z p s', 'BH-3'),
    of('elevations', ',euc-kr', 's', '지반고: EL.52.25m\n음원거리: 2.5m\n표고(EL.m)|전단파 주시(ms)\n@level s'),
    of('before and after correction', 'xlsx', 's', '시추공 번호 : NB-2\n수평거리 : 2.5 m\n측정심도(GL-m)|보정 후 시간(msec)|보정 전 시간(msec)\n@z sv s', 'NB-2'),
    of('a footnote', ',euc-kr', 'sv', '깊이(m)|횡파 초동(ms)\n@z sv\n※ 도달시간은 연직 방향으로 보정한 값임'),
    of('stacked waves', ',euc-kr', 's p', '이격거리: 2.5 m\n압축파\n심도(m)|주시(ms)\n@z p\n\n전단파\n심도(m)|주시(ms)\n@z s'),
  ],
  German: [
    of('a standpipe', 'xlsx', 's', 'Versatz: 2,5 m\nPegeloberkante 0,75 m über Gelände\nSondentiefe [m u. POK]|t SH-Welle [ms]\n@cased s'),
    of('compounds', ';windows-1252', 's p', 'Bohrloch: KB 2/24\nAbstand Quelle-Bohrung [m]|2,5\nTeufe [m u. GOK]|Ersteinsatz Kompressionswelle [ms]|Scherwellenlaufzeit [ms]\n@z p s', 'KB 2/24'),
    of('levels', ';windows-1252', 's', 'Geländehöhe: 52,25 m ü. NN\nAnregungsabstand: 2,5 m\nHöhe [m ü. NN]|Laufzeit S [ms]\n@level s'),
    of('corrected times', ';', 'sv pv', 'Messtiefe (m)|korrigierte Laufzeit P (ms)|korrigierte Laufzeit S (ms)\n@z pv sv'),
    of('a casing', 'xls', 's', 'Rohrüberstand|0.75|m\nVersatz|2.5|m\nTiefe ab ROK [m]|ts [ms]\n@cased s'),
    of('slant paths', ';windows-1252', 's', 'Tiefe [m]|Schrägabstand [m]|Laufzeit [ms]\n@z ray s'),
  ],
  French: [
    of('arrivals', ';windows-1252', 's p', 'Forage n° : SP3\nDistance source-forage : 2,50 m\nProf. (m/TN)|Temps d\'arrivée onde de compression (ms)|Temps d\'arrivée onde de cisaillement (ms)\n@z p s', 'SP3'),
    of('levels', ';windows-1252', 's', 'Cote du terrain naturel : 52,25 m NGF\nDéport : 2,5 m\nCote (m NGF)|Temps S (ms)\n@level s'),
    of('a note', ';', 'sv', 'Déport : 2,5 m\nLes temps sont corrigés de l\'obliquité\nProfondeur (m)|Ondes S (ms)\n@z sv'),
    of('the wave in the title', 'ods', 'p', 'Essai down-hole - ondes P\nDéport (m)|2.5\nProfondeur du géophone (m)|Temps de trajet (ms)\n@z p'),
  ],
  Spanish: [
    of('a spacing from the collar', ';', 's', 'Separación del golpe a la boca del sondeo: 2,5 m\nProf. (m)|Onda S (ms)\n@z s'),
    of('a hole whose name starts with P', ',', 's', 'Offset: 2.5 m\nPozo|P-2\nProfundidad (m)|Tiempo (ms)\n@z s', 'P-2'),
    of('arrivals', ';windows-1252', 's p', 'Pozo: PZ-4\nDistancia de la fuente al pozo (m): 2,5\nProfundidad|Tiempo de llegada (ms)|\n(m)|Onda P|Onda S\n@z p s', 'PZ-4'),
    of('uncorrected beside corrected', ';', 's', 'Distancia horizontal: 2,5 m\nProf. (m)|Tiempo corregido (ms)|Tiempo sin corregir (ms)\n@z sv s'),
    of('levels', ',windows-1252', 's', 'Cota del terreno: 52.25 msnm\nOffset: 2.5 m\nCota (msnm)|Primera llegada onda de corte (ms)\n@level s'),
    of('a cone', 'xlsx', 's', 'Distancia fuente (m)|2.5\nGeófono a 0.25 m sobre la punta\nProfundidad de la punta (m)|Tiempo (ms)\n@tip s'),
  ],
  Italian: [
    of('times as read', ';', 's p', 'Distanza dello sparo: 2,5 m\nz (m)|Tp letto (ms)|Ts letto (ms)|Ts corretto (ms)\n@z p s sv'),
    of('both waves', ';', 's p', 'Sondaggio: S2\nDistanza sorgente: 2,5 m\nProfondità (m)|Tempi onde P (ms)|Tempi onde S (ms)\n@z p s', 'S2'),
    of('corrected times', ';', 'sv pv', 'Profondità (m)|Tp corretto (ms)|Ts corretto (ms)\n@z pv sv'),
  ],
  Japanese: [
    of('polarities, and a distance that sounds like crosshole', ',', 's', '震源－孔間距離：2.5m\n深度(m)|走時(ms)|\n|SH(+)|SH(-)\n@z s+ s-'),
    of('a merged heading', ',shift_jis', 's p', 'ボーリング名|B-2\n震源距離(m)|2.5\n測定深度|初動走時(ms)|\n(m)|Ｐ波|Ｓ波\n@z p s', 'B-2'),
    of('levels', ',shift_jis', 's', '孔口標高：T.P.+52.25m\n板たたき位置までの距離：2.5m\n標高(m)|S波到達時間(ミリ秒)\n@level s'),
    of('corrected times', ',euc-jp', 'sv pv', '深さ(m)|P波補正走時(ms)|S波補正走時(ms)\n@z pv sv'),
    of('two holes', 'xlsx', 's', '孔番：No.1\nオフセット：2.5m\n深度(GL-m)|横波(ms)\n@z s\n\n孔番：No.2\nオフセット：2.5m\n深度(GL-m)|横波(ms)\n@z s', 'No.1', 'No.2'),
  ],
  Chinese: [
    of('simplified', ',gb18030', 's p', '钻孔编号：ZK12\n激发板距孔口距离：2.5米\n测点深度（米）|压缩波初至时间（毫秒）|剪切波初至时间（毫秒）\n@z p s', 'ZK12'),
    of('traditional', ',big5', 's p', '孔號：BH-5\n震源距離：2.5 m\n深度(m)|壓力波走時(ms)|剪力波走時(ms)\n@z p s', 'BH-5'),
    of('levels and corrected times', ',gb18030', 'sv', '孔口高程：52.25m\n高程(m)|校正后剪切波走时(ms)|剪切波速(m/s)\n@level sv v'),
    of('slant distances', 'xls', 's', '孔深(m)|斜距(m)|实测走时(ms)|垂直走时(ms)\n@z ray s sv'),
  ],
};

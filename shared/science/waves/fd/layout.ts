// What the kernel and the code that drives it agree on.
//
// In cell units, entry (row j, column i) of a plane lies at
//   σxz (i, j)          vz, σyz (i + ½, j)
//   vx, σxy (i, j + ½)  σxx, σzz, vy (i + ½, j + ½)
//
// Memory is a run of slabs. A slab has one plane for each quantity, and each plane holds as many bands as fit. So the
// distance between two quantities is a constant in the kernel's instructions, whatever the width of the grid.
// A band is stored tile by tile, each a cache line, so the kernel reads a quantity as one stream and not as four rows.

/** Holds the widest band. It is an odd number of cache lines, so that the planes fall in different sets of the cache. */
export const PLANE_BYTES = 137_280;

/** Four floats make a vector and four rows a band. The kernel updates one such tile at a time. */
export const TILE = 4;
export const TILE_BYTES = 4 * TILE * TILE;

/** How many floats after the first of its row a column's node lies. */
export function columnOffset(column: number): number {
  const lane = column & (TILE - 1);
  return TILE * (column - lane) + lane;
}

export const MECHANISMS = 2;

export const PLANES = {
  vx: 0,
  vz: 1,
  xx: 2,
  zz: 3,
  xz: 4,
  buoyancyX: 5,
  buoyancyZ: 6,
  pModulus: 7,
  lambda: 8,
  shear: 9,
  /** The absorber's memory of four derivatives along z. */
  stretchZ: 10,
  /** 1 for fourth-order differences, falling to 0 (second order) beside a void or a sharp boundary. */
  order: 14,
  /** The share of the modulus that each damping mechanism relaxes, then their memory of three stresses. */
  relaxing: 15,
  relaxed: 16,
  end: 16 + 3 * MECHANISMS,
} as const;

/** SH waves reuse the planes of P-SV. */
export const SH_PLANES = {
  vy: PLANES.vx,
  xy: PLANES.xx,
  yz: PLANES.xz,
  buoyancy: PLANES.buoyancyX,
  shearX: PLANES.pModulus,
  shearZ: PLANES.shear,
} as const;

/** Whether a quantity lies on the cell edges or half-way between them, along one axis. */
export type Stagger = 'edge' | 'middle';

/** The absorber's coefficients at one position: ψ ← keep·ψ + feed·∂, and a sponge factor on the field. */
export const ABSORBER = { keep: 0, feed: 1, sponge: 2 } as const;

export function absorberSlot(stagger: Stagger, coefficient: keyof typeof ABSORBER): number {
  return (stagger === 'edge' ? 0 : 3) + ABSORBER[coefficient];
}

/** Fixed addresses. The absorber's six profiles along x are each as long as the widest row. */
export const RELAXATION_AT = 0;
export const PROFILES_AT = 1024;
export const PROFILE_BYTES = PLANE_BYTES / TILE;
export const ROW_TABLE_AT = PROFILES_AT + 6 * PROFILE_BYTES;

/**
 * Words of a row's entry in the table. A band's first row has the band's address, the bytes of a row that the wave has
 * reached, and where its side memory would start for a column left and right of the `middle` byte. Each has an absorber.
 */
export const ROW_ENTRY = {
  address: 0,
  reachedFrom: 1,
  reachedTo: 2,
  leftSide: 3,
  rightSide: 4,
  middle: 5,
  absorber: 6,
  words: 12,
} as const;

/** The absorber's memory of four derivatives along x is packed tile by tile. It has this many bytes to a row's one. */
export const SIDE_MEMORY = 4 * TILE;

/** The table lists a band of zeros above the first row and below the last. @alias */
export const HALO_ROWS = TILE;

export type Wave = 'psv' | 'sh';
export type Pass = 'velocity' | 'stress';

/** What a tile needs beyond the plain stencil. Each combination is a function of its own. */
export const TRAITS = {
  absorbX: 1,
  absorbZ: 2,
  surface: 4,
  variableOrder: 8,
  damped: 16,
  mixedDensity: 32,
  sponged: 64,
} as const;
const TRAIT_SETS = 128;

/** An instruction is four words: a place in the kernel's table of functions, and three arguments. */
export const INSTRUCTION_WORDS = 4;
export const INJECT = 0;
export const RECORD = 1;

/** Leaves out what does not concern a pass. A void changes the masses, and only the frame can have a sponge. */
function traitsFor(pass: Pass, tile: number): number {
  const { absorbX, absorbZ, variableOrder, damped, mixedDensity, sponged } = TRAITS;
  const traits = tile & (absorbX | absorbZ) ? tile : tile & ~sponged;
  if (pass === 'stress') return traits & ~mixedDensity;
  return (traits & ~damped) | (traits & variableOrder ? mixedDensity : 0);
}

export function stencilIndex(wave: Wave, pass: Pass, traits: number): number {
  return 2 + TRAIT_SETS * ((wave === 'sh' ? 2 : 0) + (pass === 'stress' ? 1 : 0)) + traitsFor(pass, traits);
}

export function traitSets(pass: Pass): number[] {
  const { absorbZ, surface, variableOrder } = TRAITS;
  return Array.from({ length: TRAIT_SETS }, (_, traits) => traits).filter(
    (traits) => traits === traitsFor(pass, traits) && !(traits & surface && traits & (absorbZ | variableOrder)),
  );
}

/** A tap is three words: the address of a node, its weight, and the byte offset of its receiver's channel. */
export const TAP_WORDS = 3;

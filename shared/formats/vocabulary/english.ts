import type { Language } from './terms.ts';

export const english: Language = {
  words: {
    depth: 'depth, deep, dept, dpth, md, z, mbgl, mbgs',
    elevation:
      'elevation, elev, el, level, reduced level, rl, altitude, datum level, aod, maod, od, mod, asl, masl, amsl, msl, ' +
      'ahd, mcd, chart datum, nap, navd, ngvd, mpd, above datum, above sea level',
    thickness: 'thickness, thick, thk',
    height: 'height',
    distance: 'distance, dist, range',
    length: 'length, width, diameter',
    offset: 'offset, hoffset, standoff, stand off, setback',
    spacing: 'spacing, separation, apart',
    time:
      'time, t, tt, travel, arrival, arr, first arrival, first break, fb, onset, pick, picked, transit, ' +
      'propagation, one way',
    clock: 'clock, date, time of day, timestamp, time stamp, hh mm, elapsed, duration',
    pretrigger:
      'pre trigger, pretrig, pre trig, before trigger, before the trigger, before the blow, before impact, time zero, zero time, ' +
      'before blow, before the impact, before hammer, before the hammer, before shot, before the shot, before the strike, ' +
      'prior to trigger, prior to the trigger, prior to impact, pre shot, pre impact, pre record, pre event',
    trigger: 'trigger, delay, lag, latency',
    velocity: 'velocity, velocities, vel, v, speed',
    density: 'density, dens, rho, rhob, ρ, bulk density, wet density, unit weight',
    error: 'error, err, uncertainty, sd, std, stdev, standard deviation, sigma, σ',
    residual: 'residual, resid, misfit',
    hole: 'hole, borehole, bore, boring, drillhole, bh, well, sounding, cpt, cptu, scpt, scptu, sdmt, location, loca, rod, rods',
    layer: 'layer, stratum',
    halfSpace: 'half space, infinite, infinity, inf, bedrock',
    ground: 'ground, ground level, surface, ground surface, gl, egl, grade, bgl, bgs, collar, seabed',
    water: 'water, groundwater, gwl, water table',
    casing:
      'casing, top of casing, casing top, toc, btoc, pipe, top of pipe, standpipe, riser, top of riser, liner, platform, deck, rig floor, drill floor, rotary table, kelly bushing',
    tip: 'tip, cone, penetration, push',
    source: 'source, src, shotpoint, shot point, plank, beam, plate, hammer, impact, transmitter, tx',
    receiver: 'receiver, rec, rcv, rx, geophone, sensor, accelerometer, seismometer, hydrophone, module',
    shot: 'shot, blow, hit, strike, stroke',
    wave: 'wave, phase, wave type, mode',
    p: 'p, compression, compressional, compressive, compr, comp wave, primary, longitudinal, pressure wave',
    s: 's, sh, sv, shear, secondary, transverse',
    component: 'component, channel',
    peak: 'peak, trough, crossover, cross over, zero crossing',
    file: 'file',
    number: 'number, no, num, id, name, code, ref, reference',
    top: 'top, upper, start, initial',
    bottom: 'bottom, base, lower, bot, end',
    middle: 'middle, mid, midpoint, mid point, centre, center',
    from: 'from',
    to: 'to',
    above: 'above, over, behind',
    below: 'below, under, beneath, buried',
    near: 'near',
    far: 'far',
    left: 'left, l, forward, normal, positive, east, north',
    right: 'right, reverse, reversed, negative, west, south',
    horizontal: 'horizontal, horiz, hor, lateral, radial',
    vertical: 'vertical, vert, vertically, verticalised, verticalized, zero offset',
    slant:
      'slant, slanted, inclined, oblique, diagonal, ray, path, ray path, path length, ray length, ray path length, travel path, straight line, hypotenuse, cosine, cos, geometry, geometric, geometrical',
    inclination: 'inclination, tilt',
    // Often from the horizontal, so a column of these is not an inclination.
    dip: 'dip, plunge, angle',
    twoWay: 'two way, twt, twtt',
    measured: 'measured, meas, observed, obs, raw, recorded, field, uncorrected, uncorr, unadjusted, direct',
    corrected:
      'corrected, corr, cor, correction, adjusted, adj, reduced, converted, equivalent, projected, normalised, normalized',
    fitted: 'fitted, fit, calculated, calc, computed, predicted, model, modelled, modeled, theoretical',
    interval: 'interval, int, difference, diff, delta, δ, increment, incremental, differential, pseudo',
    mean: 'mean, average, avg, ave, av, averaged, adopted, selected',
    final: 'final',
    total: 'total, cumulative',
    relative: 'relative',
    included: 'included, include, including, incl, contain',
    removed: 'removed, subtracted, deducted, excluded, exclude, excluding, applied, compensated',
    not: 'not, non, without, none, never, false, to be, must, should, need, require, required, before',
    downhole: 'down hole, dht, vsp, vertical seismic, check shot',
    crosshole: 'cross hole, cross well, cross borehole, d 4428',
    suspension: 'suspension',
    filler:
      'exploratory, an, note, all, these, have, has, been, was, were, already, shown, listed, given, of, the, at, in, on, for, and, is, are, type, test, seismic, value, first, between, suspension bridge',
  },
  compounds: [
    [['s', 'time'], 'ts, tts, tsh, tsv'],
    [['p', 'time'], 'tp, ttp'],
    [['corrected', 'time'], 'tc, tcorr, tcor'],
    [['vertical', 'time'], 'tv, tvert'],
    [['corrected', 's', 'time'], 'tsc, tcs'],
    [['corrected', 'p', 'time'], 'tpc, tcp'],
    [['interval', 'time'], 'dt, δt'],
    [['interval', 's', 'time'], 'δts'],
    [['interval', 'p', 'time'], 'δtp'],
    [['s', 'velocity'], 'vs, vsh, vsv'],
    [['p', 'velocity'], 'vp'],
    [['s', 'left'], 'hn'],
    [['s', 'right'], 'hr'],
    [['casing', 'height'], 'stick up, upstand'],
    [['tip', 'depth'], 'penetration length'],
    [
      ['source', 'depth'],
      'shot depth, shot hole depth, shothole depth, depth of shot, depth of shot hole, charge depth, depth of charge',
    ],
    [['source', 'offset'], 'shot offset, shot distance'],
    [['depth'], 'depth range, depth interval'],
  ],
  noReading:
    'nr, n r, nd, n d, np, nm, no signal, no data, no pick, no reading, no record, no arrival, not recorded, ' +
    'not picked, not measured, missing',
  asides:
    'dissipation, drop, pvc, sampl, every, step, window, long, wide, diam, drilled, cored, grout, terminat, refusal, pre drill, predrill, pre bor, prebor, inspection pit, hand dug, accura, resolution, precision, tolerance, filter, scale, easting, northing, chainage, fill, made ground, topsoil, clay, silt, sand, gravel, rock, gwt, swl, wl, td, eoh',
};

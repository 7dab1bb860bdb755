import * as z from 'zod';

export const directionField = z.enum(['vertical', 'horizontal', 'crossline', 'explosive']);

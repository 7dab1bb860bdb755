/** A socket that is silent this long is dropped, and the SDK tries again on another. A slow transfer is not silent. */
const SILENCE_MILLISECONDS = 10_000;

export interface ClientSettings {
  maxAttempts: number;
  requestHandler: { connectionTimeout: number; socketTimeout: number };
}

export function clientSettings(silence = SILENCE_MILLISECONDS): ClientSettings {
  return { maxAttempts: 6, requestHandler: { connectionTimeout: silence / 2, socketTimeout: silence } };
}

/** Pixels that a pointer must travel before a press is a drag, so that a click moves nothing. */
const SLACK = 3;

/** Follows a pressed pointer until it lifts. `move` is given the whole distance from the press, in pixels. */
export function followDrag(press: PointerEvent, move: (right: number, down: number) => void, end?: () => void): void {
  if (press.button !== 0) return;
  const listening = new AbortController();
  let isDragging = false;
  const on = (type: 'pointermove' | 'pointerup' | 'pointercancel', act: (event: PointerEvent) => void): void =>
    addEventListener(type, (event) => event.pointerId === press.pointerId && act(event), { signal: listening.signal });
  const finish = (): void => {
    listening.abort();
    end?.();
  };
  on('pointermove', ({ clientX, clientY }) => {
    const [right, down] = [clientX - press.clientX, clientY - press.clientY];
    isDragging ||= Math.hypot(right, down) >= SLACK;
    if (isDragging) move(right, down);
  });
  on('pointerup', finish);
  on('pointercancel', finish);
}

/** Runs the action that a key names, if any, in place of the key's usual one. */
export function runKey(event: KeyboardEvent, actions: Record<string, (() => void) | undefined>): void {
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  const action = event.altKey ? undefined : actions[event.ctrlKey || event.metaKey ? `Control+${key}` : key];
  if (!action) return;
  event.preventDefault();
  action();
}

/**
 * While the main thread computes, no timer fires on it and no signal listener runs. So what must happen on time is a
 * duty of a thread of its own.
 */
export type Duty =
  | { readonly kind: "interrupt" }
  | { readonly kind: "deadline"; readonly at: number; readonly message: string }
  | { readonly kind: "status"; readonly label: string; readonly since: number };

/** The cells that both threads share. */
export const STATE = 0;
/** Set when the main thread has drawn on the terminal's line itself. */
export const REDRAWN = 1;

/** The values of `STATE`. Whichever thread moves it from `WATCHING` has the say. */
export const WATCHING = 0;
export const ACTING = 1;
export const OVER = 2;

export const FINISHING = "finishing with the best policy so far; interrupt again to quit";
export const CLEAR_LINE = "\r\x1b[K";

export function claim(cells: Int32Array, state: typeof ACTING | typeof OVER): boolean {
  return Atomics.compareExchange(cells, STATE, WATCHING, state) === WATCHING;
}

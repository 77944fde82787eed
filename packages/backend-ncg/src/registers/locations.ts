/** Where a value is after register allocation, as a number: a register, a slot of the frame, or an argument cell. */

export type Location = number;

/** Registers are the numbers below this, so that a set of them is one integer. */
export const REGISTER_COUNT = 32;
export const NOWHERE = -1;

export const isRegister = (location: Location): boolean => location < REGISTER_COUNT;

/** Slots count from the deepest, which lies next to the return address. */
export const slotLocation = (index: number): Location => REGISTER_COUNT + 2 * index;
export const isSlot = (location: Location): boolean => location >= REGISTER_COUNT && location % 2 === 0;

/** A cell of the fixed area that holds the arguments and results for which there is no register. */
export const cellLocation = (index: number): Location => REGISTER_COUNT + 2 * index + 1;

/** Of a slot or a cell. */
export const indexOf = (location: Location): number => (location - REGISTER_COUNT) >> 1;

export function locationName(location: Location, registerNames: readonly string[]): string {
  return isRegister(location) ? registerNames[location] : `${isSlot(location) ? "slot" : "cell"}${indexOf(location)}`;
}

/** Which warnings a module's flags ask for, under GHC's names for them. */

/** The last flag that speaks of a warning decides. */
export function wantsWarning(flags: readonly string[], warning: string, byDefault = true): boolean {
  const on = [`-W${warning}`, `-fwarn-${warning}`, "-Weverything"];
  const off = [`-Wno-${warning}`, `-fno-warn-${warning}`, "-w"];
  const last = flags.findLast((flag) => on.includes(flag) || off.includes(flag));
  return last === undefined ? byDefault : on.includes(last);
}

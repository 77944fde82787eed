/**
 * The bytecode: 32-bit words, each instruction an opcode and then what its comment lists.
 *
 * It is a register machine. A frame's slots hold the closure, its arguments, what it captured, and then its
 * variables. An operand is a slot, or if negative, the complement of an index among the constants. A callee's frame
 * starts at the caller's first unused slot, `top`, and there it leaves its results.
 */
export const Opcode = {
  /** Starts a closure's code: frame size. Loads what the closure captured. `LOOP` always follows. */
  START: 0,
  /** Frame size. Makes room on the stack, and counts a step. */
  LOOP: 1,
  /** Slot, operand. */
  MOVE: 2,
  /** Slot, constant of the info, an operand for each field. */
  NEW: 3,
  /** Slot, constant of the info. For a recursive group, whose fields come later. */
  RESERVE: 4,
  /** Slot, an operand for each field. */
  FILL: 5,
  /** Operand, slot. Copies all three inline fields to that slot and the next two. */
  UNPACK: 6,
  /** Slot, operand, the index of a field. */
  SELECT: 7,
  /** Address. */
  JUMP: 8,
  /** Operand, tag, the address to go to if they differ. */
  UNLESS_TAG: 9,
  /** Two operands, the address to go to if they differ. */
  UNLESS_EQUAL: 10,
  /** Operand, an address for each tag. */
  SWITCH_TAG: 11,
  /** Operand, constant of a map from words to addresses, the address for any other word. */
  SWITCH_WORD: 12,
  /** Top, operand. */
  EVALUATE: 13,
  /** Operand. */
  TAIL_EVALUATE: 14,
  /** Top, the number of arguments, the callee's operand, an operand for each argument. */
  CALL: 15,
  /** As `CALL`. */
  TAIL_CALL: 16,
  /** Top, the number of results, an operand for each. */
  RETURN: 17,
  /** Where a thunk's code returns to. */
  UPDATE: 18,
  /** Slot, constant of a function, two operands. The next five are the same, but have their usual case inline. */
  COMPUTE: 19,
  ADD: 20,
  SUBTRACT: 21,
  EQUAL: 22,
  LESS: 23,
  AT_MOST: 24,
  /** Slot, constant of a function, the number of results, the number of arguments, an operand for each. */
  PERFORM: 25,

  // The rest are rare, and are left to `Machine`.
  /** Makes the code of the closure that is being entered. */
  COMPILE: 26,
  /** Where a callee returns to if the frame's first slot holds more arguments for its result. */
  APPLY_REST: 27,
  /** Top, the action's operand, the handler's operand. */
  CATCH: 28,
  /** Where an action returns to if the frame's first slot holds a handler. */
  END_CATCH: 29,
  /** Operand. */
  RAISE: 30,
  UNREACHABLE: 31,
  HALT: 32,
} as const;

/** The instructions that stand once, at these addresses, before all other code. */
export const PREAMBLE = [Opcode.COMPILE, Opcode.UPDATE, Opcode.APPLY_REST, Opcode.END_CATCH, Opcode.HALT];
export const UPDATE_ADDRESS = PREAMBLE.indexOf(Opcode.UPDATE);
export const APPLY_REST_ADDRESS = PREAMBLE.indexOf(Opcode.APPLY_REST);
export const END_CATCH_ADDRESS = PREAMBLE.indexOf(Opcode.END_CATCH);
export const HALT_ADDRESS = PREAMBLE.indexOf(Opcode.HALT);

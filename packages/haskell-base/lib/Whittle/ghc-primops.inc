-- Imports the primops that GHC has too. The others would clash with a program's own names.

import GHC.Prim hiding
  ( Equal#, absent#, addInteger#, andInteger#, bitLengthInteger#, bitsToDouble#, bitsToFloat#, closeFile#, divInteger#
  , divModInteger#, doubleToBits#, encodeDouble#, encodeFloat#, eqInteger#, evidence#, exitProgram#, floatToBits#
  , freeMemory#, gcdInteger#, geInteger#, gtInteger#, inline#, intToInteger#, integerDigits#, integerToInt#
  , integerToWord#, isTerminal#, lazy#, leInteger#, ltInteger#, maskInterrupts#, modInteger#, moveMemory#
  , multiplyInteger#, neInteger#, negateInteger#, noinline#, openFile#, orInteger#, performGC#, popCountInteger#
  , programArguments#, programEnvironment#, quotInteger#, quotRemInteger#, readClock#, readFile#, reallocateMemory#
  , remInteger#, removeFile#, seekFile#, setRuntimeException#, shiftLeftInteger#, shiftRightInteger#, shortestDouble#
  , shortestFloat#, subtractInteger#, truncateFile#, unreachable#, unsafeEvidence#, wordToInteger#, writeByte#
  , writeFile#, xorInteger#, Integer )

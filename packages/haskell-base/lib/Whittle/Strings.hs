{-# LANGUAGE NoImplicitPrelude, MagicHash, BangPatterns #-}

-- | String literals, which are static bytes up to a zero, as lists.
module Whittle.Strings
  ( unpackCString#, unpackAppendCString#, unpackCStringUtf8#, eqString, equalsLiteral, occursInLiteral
  ) where

import GHC.Prim
import Whittle.Build
import Whittle.Types

unpackCString# :: Addr# -> [Char]
unpackCString# address = unpackAppendCString# address []
{-# NOINLINE unpackCString# #-}

-- | Unpacks 32 characters at a time: a cell costs less than the thunk that would put it off.
unpackAppendCString# :: Addr# -> [Char] -> [Char]
unpackAppendCString# address rest = measure 0#
  where
    measure :: Int# -> [Char]
    measure count = case indexCharOffAddr# address count of
      '\0'# -> prepend address count rest
      _ -> case count of
        32# -> prepend address count (unpackAppendCString# (plusAddr# address count) rest)
        _ -> measure (count +# 1#)
{-# NOINLINE unpackAppendCString# #-}

prepend :: Addr# -> Int# -> [Char] -> [Char]
prepend _ 0# rest = rest
prepend address count rest = case indexCharOffAddr# address (count -# 1#) of
  char -> prepend address (count -# 1#) (C# char : rest)

unpackCStringUtf8# :: Addr# -> [Char]
unpackCStringUtf8# address = case byteAt address of
  0# -> []
  lead
    | isTrue# (lead <# 0x80#) -> continue 0# lead (plusAddr# address 1#)
    | isTrue# (lead <# 0xE0#) -> continue 1# (andI# lead 0x1F#) (plusAddr# address 1#)
    | isTrue# (lead <# 0xF0#) -> continue 2# (andI# lead 0x0F#) (plusAddr# address 1#)
    | otherwise -> continue 3# (andI# lead 0x07#) (plusAddr# address 1#)
  where
    continue :: Int# -> Int# -> Addr# -> [Char]
    continue 0# code next = C# (chr# code) : unpackCStringUtf8# next
    continue missing code next = continue (missing -# 1#) (code *# 64# +# andI# (byteAt next) 0x3F#) (plusAddr# next 1#)
{-# NOINLINE unpackCStringUtf8# #-}

byteAt :: Addr# -> Int#
byteAt address = ord# (indexCharOffAddr# address 0#)

eqString :: [Char] -> [Char] -> Bool
eqString [] [] = True
eqString (C# x : xs) (C# y : ys) = isTrue# (eqChar# x y) && eqString xs ys
eqString _ _ = False
{-# NOINLINE eqString #-}

equalsLiteral :: [Char] -> Addr# -> Bool
equalsLiteral [] address = isTrue# (byteAt address ==# 0#)
equalsLiteral (char : rest) address = case byteAt address of
  0# -> False
  byte -> case char of C# code -> isTrue# (ord# code ==# byte) && equalsLiteral rest (plusAddr# address 1#)

occursInLiteral :: Char -> Addr# -> Bool
occursInLiteral char address = case byteAt address of
  0# -> False
  byte -> case char of C# code -> isTrue# (ord# code ==# byte) || occursInLiteral char (plusAddr# address 1#)

{-# RULES
"literal/++" forall address rest. unpackCString# address ++ rest = unpackAppendCString# address rest
"literal/++/++" forall address xs ys. unpackAppendCString# address xs ++ ys = unpackAppendCString# address (xs ++ ys)
"eqString/literal" forall address text. eqString text (unpackCString# address) = equalsLiteral text address
  #-}

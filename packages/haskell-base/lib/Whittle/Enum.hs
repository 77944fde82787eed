{-# LANGUAGE NoImplicitPrelude, MagicHash #-}

-- | Enumerations, and what derived instances call.
module Whittle.Enum (Enum (..), badEnumArgument, checkTag, enumerationFrom, enumerationFromThen, chr) where

import GHC.Prim
import Whittle.Kernel
import Whittle.List.Ranges

class Enum a where
  succ, pred :: a -> a
  toEnum :: Int -> a
  fromEnum :: a -> Int
  enumFrom :: a -> [a]
  enumFromThen :: a -> a -> [a]
  enumFromTo :: a -> a -> [a]
  enumFromThenTo :: a -> a -> a -> [a]
  succ x = toEnum (fromEnum x + 1)
  pred x = toEnum (fromEnum x - 1)
  enumFrom x = map toEnum (enumFrom (fromEnum x))
  enumFromThen x y = map toEnum (enumFromThen (fromEnum x) (fromEnum y))
  enumFromTo x y = map toEnum (intRange (fromEnum x) (fromEnum y))
  enumFromThenTo x y z = map toEnum (intSteps (fromEnum x) (fromEnum y) (fromEnum z))
  {-# MINIMAL toEnum, fromEnum #-}

-- | Takes the names of the type and the method.
badEnumArgument :: String -> String -> a
badEnumArgument typeName method = error ("Prelude.Enum." ++ typeName ++ "." ++ method ++ ": bad argument")
{-# NOINLINE badEnumArgument #-}

checkTag :: String -> Int -> Int -> Int
checkTag typeName lastTag tag = if tag `below` lastTag + 1 then tag else badEnumArgument typeName "toEnum"
{-# INLINE checkTag #-}

enumerationFrom :: Enum a => Int -> a -> [a]
enumerationFrom lastTag x = enumFromTo x (toEnum lastTag)
{-# INLINE enumerationFrom #-}

enumerationFromThen :: Enum a => Int -> a -> a -> [a]
enumerationFromThen lastTag x y = enumFromThenTo x y (toEnum (if fromEnum y >= fromEnum x then lastTag else 0))

instance Enum Int where
  succ x = if x == maxBound then badEnumArgument "Int" "succ" else x + 1
  pred x = if x == minBound then badEnumArgument "Int" "pred" else x - 1
  toEnum x = x
  fromEnum x = x
  enumFrom x = intRange x maxBound
  enumFromThen x y = intSteps x y (if y >= x then maxBound else minBound)
  enumFromTo x y = intRange x y
  enumFromThenTo x y z = intSteps x y z
  {-# INLINE enumFrom #-}
  {-# INLINE enumFromThen #-}
  {-# INLINE enumFromTo #-}
  {-# INLINE enumFromThenTo #-}

instance Enum Word where
  succ x = if x == maxBound then badEnumArgument "Word" "succ" else x + 1
  pred x = if x == 0 then badEnumArgument "Word" "pred" else x - 1
  toEnum x = if x < 0 then badEnumArgument "Word" "toEnum" else intToWord x
  fromEnum x = if wordToInt x < 0 then badEnumArgument "Word" "fromEnum" else wordToInt x
  enumFrom x = enumFromTo x maxBound
  enumFromThen x y = enumFromThenTo x y (if y >= x then maxBound else 0)
  enumFromTo x y = map fromRank (intRange (rank x) (rank y))
  enumFromThenTo x y z = map fromRank (intSteps (rank x) (rank y) (rank z))
  {-# INLINE enumFrom #-}
  {-# INLINE enumFromTo #-}
  {-# INLINE enumFromThenTo #-}

-- | Maps all words onto all integers, in order.
rank :: Word -> Int
rank x = wordToInt x + minBound

fromRank :: Int -> Word
fromRank x = intToWord (x - minBound)

instance Enum Integer where
  succ x = x + 1
  pred x = x - 1
  toEnum x = intToInteger x
  fromEnum x = fromInteger x
  enumFrom x = integersFrom x 1
  enumFromThen x y = integersFrom x (y - x)
  enumFromTo x y = integerSteps x 1 y
  enumFromThenTo x y z = integerSteps x (y - x) z
  {-# INLINE enumFrom #-}
  {-# INLINE enumFromThen #-}
  {-# INLINE enumFromTo #-}
  {-# INLINE enumFromThenTo #-}

chr :: Int -> Char
chr code = if code `below` 0x110000 then unsafeChr code else badCode
{-# INLINE chr #-}

badCode :: Char
badCode = error "Prelude.chr: bad argument"
{-# NOINLINE badCode #-}

instance Enum Char where
  toEnum code = chr code
  fromEnum char = ord char
  enumFrom x = enumFromTo x maxBound
  enumFromThen x y = enumerationFromThen 0x10FFFF x y
  enumFromTo x y = map unsafeChr (intRange (ord x) (ord y))
  {-# INLINE enumFromTo #-}

instance Enum () where
  toEnum tag = checkTag "()" 0 tag `seq` ()
  fromEnum () = 0
  enumFrom x = enumerationFrom 0 x
  enumFromThen x y = enumerationFromThen 0 x y

instance Enum Bool where
  succ flag = if flag then badEnumArgument "Bool" "succ" else True
  pred flag = if flag then False else badEnumArgument "Bool" "pred"
  toEnum tag = checkTag "Bool" 1 tag == 1
  fromEnum flag = if flag then 1 else 0
  enumFrom x = enumerationFrom 1 x
  enumFromThen x y = enumerationFromThen 1 x y

instance Enum Ordering where
  toEnum tag = case checkTag "Ordering" 2 tag of I# checked -> tagToEnum# checked
  fromEnum order = I# (dataToTag# order)
  enumFrom x = enumerationFrom 2 x
  enumFromThen x y = enumerationFromThen 2 x y

instance Enum Double where
  succ x = x + 1
  pred x = x - 1
  toEnum x = int2Double x
  fromEnum x = double2Int x
  enumFrom x = multiplesWhile (const True) x 1
  enumFromThen x y = multiplesWhile (const True) x (y - x)
  enumFromTo x y = fractionalSteps (D# 0.5##) x 1 y
  enumFromThenTo x y z = fractionalSteps (D# 0.5##) x (y - x) z
  {-# INLINE enumFrom #-}
  {-# INLINE enumFromThen #-}
  {-# INLINE enumFromTo #-}
  {-# INLINE enumFromThenTo #-}

instance Enum Float where
  succ x = x + 1
  pred x = x - 1
  toEnum (I# x) = F# (int2Float# x)
  fromEnum (F# x) = I# (float2Int# x)
  enumFrom x = multiplesWhile (const True) x 1
  enumFromThen x y = multiplesWhile (const True) x (y - x)
  enumFromTo x y = fractionalSteps (F# 0.5#) x 1 y
  enumFromThenTo x y z = fractionalSteps (F# 0.5#) x (y - x) z
  {-# INLINE enumFromTo #-}

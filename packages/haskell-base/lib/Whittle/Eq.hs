{-# LANGUAGE NoImplicitPrelude, MagicHash, StandaloneDeriving, CPP #-}

-- | Equality.
module Whittle.Eq (Eq (..)) where

import GHC.Prim
import Whittle.Strings
import Whittle.Types

infix 4 ==, /=

class Eq a where
  (==), (/=) :: a -> a -> Bool
  x == y = not (x /= y)
  x /= y = not (x == y)
  {-# INLINE (/=) #-}
  {-# MINIMAL (==) | (/=) #-}

instance Eq Int where
  I# x == I# y = isTrue# (x ==# y)
  I# x /= I# y = isTrue# (x /=# y)

instance Eq Word where
  W# x == W# y = isTrue# (eqWord# x y)
  W# x /= W# y = isTrue# (neWord# x y)

instance Eq Char where
  C# x == C# y = isTrue# (eqChar# x y)
  C# x /= C# y = isTrue# (neChar# x y)

instance Eq Double where
  D# x == D# y = isTrue# (x ==## y)
  D# x /= D# y = isTrue# (x /=## y)

instance Eq Float where
  F# x == F# y = isTrue# (eqFloat# x y)
  F# x /= F# y = isTrue# (neFloat# x y)

instance Eq Integer where
  x == y = isTrue# (eqInteger# x y)
  x /= y = isTrue# (neInteger# x y)

instance Eq a => Eq [a] where
  xs == ys = equalLists xs ys
  {-# INLINE (==) #-}

equalLists :: Eq a => [a] -> [a] -> Bool
equalLists [] [] = True
equalLists (x : xs) (y : ys) = x == y && equalLists xs ys
equalLists _ _ = False

{-# RULES "equalLists/String" equalLists = eqString #-}
{-# SPECIALISE equalLists :: [Int] -> [Int] -> Bool #-}

instance Eq () where
  () == () = True

deriving instance Eq Bool
deriving instance Eq Ordering
deriving instance Eq a => Eq (Maybe a)
deriving instance (Eq a, Eq b) => Eq (Either a b)
deriving instance Eq a => Eq (NonEmpty a)

#define CLASS Eq
#include "tuple-instances.inc"

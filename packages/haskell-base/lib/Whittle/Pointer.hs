{-# LANGUAGE MagicHash, RoleAnnotations #-}

-- | Addresses outside the heap, with their constructors.
module Whittle.Pointer (Ptr (..), FunPtr (..), addressOf) where

import GHC.Prim
import Numeric (showHex)
import Whittle.Types

data Ptr a = Ptr Addr#
data FunPtr a = FunPtr Addr#

type role Ptr representational
type role FunPtr representational

addressOf :: Ptr a -> Word
addressOf (Ptr address) = W# (int2Word# (addr2Int# address))

instance Eq (Ptr a) where
  first == second = addressOf first == addressOf second

instance Ord (Ptr a) where
  compare first second = compare (addressOf first) (addressOf second)

instance Show (Ptr a) where
  show pointer = let digits = showHex (addressOf pointer) "" in "0x" ++ replicate (16 - length digits) '0' ++ digits

instance Eq (FunPtr a) where
  FunPtr first == FunPtr second = Ptr first == Ptr second

instance Ord (FunPtr a) where
  compare (FunPtr first) (FunPtr second) = compare (Ptr first) (Ptr second)

instance Show (FunPtr a) where
  show (FunPtr address) = show (Ptr address)

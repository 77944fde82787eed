{-# LANGUAGE NoImplicitPrelude, MagicHash, UnboxedTuples, PolyKinds, KindSignatures, MultiParamTypeClasses #-}

-- | The basic types. Their instances stand with the classes, so that none is an orphan.
module Whittle.Types where

import GHC.Prim
import Whittle.Tuples ()

infixr 5 `Cons`, :|
infixr 3 &&
infixr 2 ||

data List a = Nil | Cons a (List a)
data NonEmpty a = a :| [a]
data Bool = False | True
data Ordering = LT | EQ | GT
data Maybe a = Nothing | Just a
data Either a b = Left a | Right b

data Char = C# Char#
data Int = I# Int#
data Word = W# Word#
data Float = F# Float#
data Double = D# Double#

type String = [Char]

newtype IO a = IO (State# RealWorld -> (# State# RealWorld, a #))

-- Kinds.
data Type
data Constraint
data Nat
data Symbol

-- | The kind of a type variable that may stand for an unlifted type too.
data OpenKind

-- The type checker makes the instances of these two.
class Equal (a :: k) (b :: k)
class Coercible (a :: k) (b :: k)

unIO :: IO a -> State# RealWorld -> (# State# RealWorld, a #)
unIO (IO action) = action
{-# INLINE unIO #-}

isTrue# :: Int# -> Bool
isTrue# flag = tagToEnum# flag
{-# INLINE isTrue# #-}

otherwise :: Bool
otherwise = True

(&&), (||) :: Bool -> Bool -> Bool
left && right = case left of { True -> right; False -> False }
left || right = case left of { True -> True; False -> right }
{-# INLINE (&&) #-}
{-# INLINE (||) #-}

not :: Bool -> Bool
not True = False
not False = True
{-# INLINE not #-}

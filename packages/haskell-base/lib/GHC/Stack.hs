{-# LANGUAGE ConstraintKinds, KindSignatures #-}

-- | No call stacks are kept, so the constraint asks for nothing.
module GHC.Stack (HasCallStack, withFrozenCallStack) where

import Data.Kind

type HasCallStack = (() :: Constraint)

withFrozenCallStack :: a -> a
withFrozenCallStack value = value

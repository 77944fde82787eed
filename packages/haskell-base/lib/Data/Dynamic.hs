{-# LANGUAGE ExistentialQuantification #-}

-- | Values that carry their types.
module Data.Dynamic (Dynamic, Typeable, toDyn, fromDyn, fromDynamic, dynApply, dynApp, dynTypeRep) where

import Control.Exception
import Data.Maybe
import Data.Typeable
import Unsafe.Coerce

data Dynamic = forall a. Dynamic TypeRep a

instance Show Dynamic where
  show value = "<<" ++ show (dynTypeRep value) ++ ">>"

instance Exception Dynamic

toDyn :: Typeable a => a -> Dynamic
toDyn value = Dynamic (typeOf value) value

fromDynamic :: Typeable a => Dynamic -> Maybe a
fromDynamic (Dynamic held value) = result
  where
    result = if held == typeRep result then Just (unsafeCoerce value) else Nothing

fromDyn :: Typeable a => Dynamic -> a -> a
fromDyn value fallback = fromMaybe fallback (fromDynamic value)

dynApply :: Dynamic -> Dynamic -> Maybe Dynamic
dynApply (Dynamic function f) (Dynamic argument x) =
  (\result -> Dynamic result (unsafeCoerce f x)) <$> funResultTy function argument

dynApp :: Dynamic -> Dynamic -> Dynamic
dynApp f x = fromMaybe (error ("dynApp: cannot apply " ++ show f ++ " to " ++ show x)) (dynApply f x)

dynTypeRep :: Dynamic -> TypeRep
dynTypeRep (Dynamic held _) = held

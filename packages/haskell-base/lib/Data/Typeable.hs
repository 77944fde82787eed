{-# LANGUAGE AllowAmbiguousTypes, PolyKinds, ScopedTypeVariables, TypeOperators #-}

-- | Types as values, and casts that are checked at run time.
module Data.Typeable
  ( Typeable, TypeRep, TyCon, typeOf, typeRep, cast, eqT, gcast, (:~:) (..), Proxy (..), typeOf1, typeOf2
  , showsTypeRep, splitTyConApp, typeRepTyCon, typeRepArgs, funResultTy, mkFunTy, tyConName, tyConModule
  ) where

import Data.Proxy
import Data.Type.Equality
import Whittle.Magic
import Whittle.Typeable

eqT :: forall a b. (Typeable a, Typeable b) => Maybe (a :~: b)
eqT = if typeRep (Proxy :: Proxy a) == typeRep (Proxy :: Proxy b) then Just (unsafeCoerce (Refl :: a :~: a)) else Nothing

gcast :: forall a b c. (Typeable a, Typeable b) => c a -> Maybe (c b)
gcast value = unsafeCoerce value <$ (eqT :: Maybe (a :~: b))

typeOf1 :: forall t a. Typeable t => t a -> TypeRep
typeOf1 _ = typeRep (Proxy :: Proxy t)

typeOf2 :: forall t a b. Typeable t => t a b -> TypeRep
typeOf2 _ = typeRep (Proxy :: Proxy t)

showsTypeRep :: TypeRep -> ShowS
showsTypeRep = shows

splitTyConApp :: TypeRep -> (TyCon, [TypeRep])
splitTyConApp (TypeRep constructor arguments) = (constructor, arguments)

typeRepTyCon :: TypeRep -> TyCon
typeRepTyCon = fst . splitTyConApp

typeRepArgs :: TypeRep -> [TypeRep]
typeRepArgs = snd . splitTyConApp

mkFunTy :: TypeRep -> TypeRep -> TypeRep
mkFunTy parameter result = TypeRep (TyCon "->") [parameter, result]

funResultTy :: TypeRep -> TypeRep -> Maybe TypeRep
funResultTy (TypeRep (TyCon "->") [parameter, result]) argument | parameter == argument = Just result
funResultTy _ _ = Nothing

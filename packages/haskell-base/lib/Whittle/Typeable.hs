{-# LANGUAGE NoImplicitPrelude, PolyKinds, KindSignatures, ScopedTypeVariables, TypeApplications #-}
{-# LANGUAGE AllowAmbiguousTypes #-}

-- | Types as values. The type checker builds each from `constructorRep` and `applyRep`.
module Whittle.Typeable
  ( Typeable (..), TypeRep (..), TyCon (..), constructorRep, applyRep, typeRep, typeOf, cast, tyConName, tyConModule
  ) where

import Whittle.Char
import Whittle.Magic (unsafeCoerce)
import Whittle.Pure

-- | Holds its Core name.
newtype TyCon = TyCon String
  deriving (Eq, Ord)

data TypeRep = TypeRep TyCon [TypeRep]
  deriving (Eq, Ord)

class Typeable (a :: k) where
  representation :: TypeRep

constructorRep :: String -> TypeRep
constructorRep name = TypeRep (TyCon name) []
{-# NOINLINE constructorRep #-}

applyRep :: TypeRep -> TypeRep -> TypeRep
applyRep (TypeRep constructor arguments) argument = TypeRep constructor (arguments ++ [argument])
{-# NOINLINE applyRep #-}

typeRep :: forall proxy a. Typeable a => proxy a -> TypeRep
typeRep _ = representation @a

typeOf :: forall a. Typeable a => a -> TypeRep
typeOf _ = representation @a

cast :: forall a b. (Typeable a, Typeable b) => a -> Maybe b
cast value = if representation @a == representation @b then Just (unsafeCoerce value) else Nothing
{-# NOINLINE cast #-}

tyConName, tyConModule :: TyCon -> String
tyConName (TyCon name) = case splitQualifier name of
  ("Whittle.Types.", "List") -> "[]"
  ("Whittle.Tuples.", "Unit") -> "()"
  ("Whittle.Tuples.", tuple) -> '(' : replicate (size (dropWhile isAlpha tuple) - 1) ',' ++ ")"
  (_, plain) -> if take 1 name == "'" then '\'' : plain else plain
  where
    size = foldl (\total digit -> total * 10 + digitToInt digit) 0
tyConModule (TyCon name) = let qualifier = fst (splitQualifier name) in take (length qualifier - 1) qualifier

splitQualifier :: String -> (String, String)
splitQualifier name = case span (\char -> isAlphaNum char || char `elem` "_'") name of
  (part@(_ : _), '.' : rest@(_ : _)) -> case splitQualifier rest of (others, plain) -> (part ++ '.' : others, plain)
  _ -> ([], name)

instance Show TyCon where
  show = tyConName

instance Show TypeRep where
  showsPrec context (TypeRep constructor arguments) = case (tyConName constructor, arguments) of
    ("[]", [element]) -> showChar '[' . shows element . showChar ']'
    ("->", [parameter, result]) -> showParen (context > 8) (showsPrec 9 parameter . showString " -> " . showsPrec 8 result)
    ('(' : commas, first : others) | length commas == length arguments ->
      showChar '(' . showsPrec 10 first . each ',' 10 others . showChar ')'
    (name, _) -> showParen (context > 9 && not (null arguments)) (prefixed name . each ' ' 10 arguments)
    where
      prefixed name = showParen (all (`elem` "!#$%&*+./<=>?@\\^|-~:") name) (showString name)
      each :: Char -> Int -> [TypeRep] -> ShowS
      each separator level types rest = foldr (\next later -> separator : showsPrec level next later) rest types

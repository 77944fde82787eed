-- | Optional values.
module Data.Maybe
  ( Maybe (..), maybe, isJust, isNothing, fromJust, fromMaybe, listToMaybe, maybeToList, catMaybes, mapMaybe
  ) where

import Whittle.Build (build)

isJust, isNothing :: Maybe a -> Bool
isJust = maybe False (const True)
isNothing = maybe True (const False)

fromJust :: Maybe a -> a
fromJust (Just x) = x
fromJust Nothing = notJust

notJust :: a
notJust = error "Maybe.fromJust: Nothing"
{-# NOINLINE notJust #-}

fromMaybe :: a -> Maybe a -> a
fromMaybe fallback optional = maybe fallback id optional

listToMaybe :: [a] -> Maybe a
listToMaybe list = foldr (\x _ -> Just x) Nothing list
{-# INLINE listToMaybe #-}

maybeToList :: Maybe a -> [a]
maybeToList optional = maybe [] (: []) optional

catMaybes :: [Maybe a] -> [a]
catMaybes list = mapMaybe id list
{-# INLINE catMaybes #-}

mapMaybe :: (a -> Maybe b) -> [a] -> [b]
mapMaybe f list = build (\cons nil -> foldr (\x rest -> maybe rest (\y -> cons y rest) (f x)) nil list)
{-# INLINE mapMaybe #-}

-- The operations that all four kinds of map derive in the same way from their own insertion, alteration, merging and
-- mapping. The including module defines the macros of queries.inc, and `storing`.

insertWith :: ORDERED (a -> a -> a) -> KEY -> a -> MAP a -> MAP a
insertWith combine key x = upsert key x (\old -> combine x old)
{-# INLINE insertWith #-}

insertWithKey :: ORDERED (KEY -> a -> a -> a) -> KEY -> a -> MAP a -> MAP a
insertWithKey combine key = insertWith (combine key) key

insertLookupWithKey :: ORDERED (KEY -> a -> a -> a) -> KEY -> a -> MAP a -> (Maybe a, MAP a)
insertLookupWithKey combine key x tree = let !new = insertWithKey combine key x tree in (lookup key tree, new)

adjustWithKey :: ORDERED (KEY -> a -> a) -> KEY -> MAP a -> MAP a
adjustWithKey change key = adjust (change key) key

update :: ORDERED (a -> Maybe a) -> KEY -> MAP a -> MAP a
update change = alter (>>= change)

updateWithKey :: ORDERED (KEY -> a -> Maybe a) -> KEY -> MAP a -> MAP a
updateWithKey change key = update (change key) key

alterF :: ORDERED_AND(Functor f) (Maybe a -> f (Maybe a)) -> KEY -> MAP a -> f (MAP a)
alterF change key tree = fmap (maybe (delete key tree) (\x -> insert key x tree)) (change (lookup key tree))

updateMin, updateMax :: (a -> Maybe a) -> MAP a -> MAP a
updateMin change = updateMinWithKey (const change)
updateMax change = updateMaxWithKey (const change)

unionWith :: ORDERED (a -> a -> a) -> MAP a -> MAP a -> MAP a
unionWith combine = unionWithKey (\_ x y -> combine x y)

unionsWith :: ORDERED_AND(Foldable f) (a -> a -> a) -> f (MAP a) -> MAP a
unionsWith combine = Foldable.foldl' (unionWith combine) empty

intersectionWith :: ORDERED (a -> b -> c) -> MAP a -> MAP b -> MAP c
intersectionWith combine = intersectionWithKey (\_ x y -> combine x y)

intersectionWithKey :: ORDERED (KEY -> a -> b -> c) -> MAP a -> MAP b -> MAP c
intersectionWithKey combine = mergeWithKey (\key x y -> Just (combine key x y)) (const empty) (const empty)

differenceWith :: ORDERED (a -> b -> Maybe a) -> MAP a -> MAP b -> MAP a
differenceWith combine = differenceWithKey (const combine)

differenceWithKey :: ORDERED (KEY -> a -> b -> Maybe a) -> MAP a -> MAP b -> MAP a
differenceWithKey combine = mergeWithKey combine id (const empty)

map :: (a -> b) -> MAP a -> MAP b
map f = mapWithKey (\_ x -> f x)
{-# INLINE map #-}

traverseWithKey :: Applicative f => (KEY -> a -> f b) -> MAP a -> f (MAP b)
traverseWithKey = traverseStoring storing
{-# INLINE traverseWithKey #-}

mapAccum :: (s -> a -> (s, b)) -> s -> MAP a -> (s, MAP b)
mapAccum step = mapAccumWithKey (\state _ -> step state)

mapAccumWithKey, mapAccumRWithKey :: (s -> KEY -> a -> (s, b)) -> s -> MAP a -> (s, MAP b)
mapAccumWithKey step start = fmap (map id) . mapAccumL (\state -> uncurry (step state)) start . mapWithKey (,)
mapAccumRWithKey step start = fmap (map id) . mapAccumR (\state -> uncurry (step state)) start . mapWithKey (,)

mapMaybe :: (a -> Maybe b) -> MAP a -> MAP b
mapMaybe f = mapMaybeWithKey (const f)

mapEither :: (a -> Either b c) -> MAP a -> (MAP b, MAP c)
mapEither f = mapEitherWithKey (const f)

mapEitherWithKey :: (KEY -> a -> Either b c) -> MAP a -> (MAP b, MAP c)
mapEitherWithKey f tree = (mapMaybe (either Just (const Nothing)) sorted, mapMaybe (either (const Nothing) Just) sorted)
  where
    sorted = mapWithKey f tree

fromListWith :: ORDERED (a -> a -> a) -> [(KEY, a)] -> MAP a
fromListWith combine entries = Foldable.foldl' (\tree (key, x) -> insertWith combine key x tree) empty entries
{-# INLINE fromListWith #-}

fromListWithKey :: ORDERED (KEY -> a -> a -> a) -> [(KEY, a)] -> MAP a
fromListWithKey combine = Foldable.foldl' (\tree (key, x) -> insertWithKey combine key x tree) empty

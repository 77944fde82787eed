-- The queries that Data.Map and Data.IntMap derive in the same way from their own lookups, folds and views.
-- The including module defines MAP and KEY (the types), ORDERED and ORDERED_AND (the context that keys need),
-- and NAME (for messages).

infixl 9 \\, !, !?

member, notMember :: ORDERED KEY -> MAP a -> Bool
member key tree = isJust (lookup key tree)
notMember key tree = not (member key tree)

findWithDefault :: ORDERED a -> KEY -> MAP a -> a
findWithDefault fallback key tree = fromMaybe fallback (lookup key tree)

(!) :: ORDERED MAP a -> KEY -> a
tree ! key = fromMaybe missingKey (lookup key tree)

missingKey :: a
missingKey = error (NAME ++ ".!: given key is not an element in the map")

(!?) :: ORDERED MAP a -> KEY -> Maybe a
tree !? key = lookup key tree

(\\) :: ORDERED MAP a -> MAP b -> MAP a
(\\) = difference

unions :: ORDERED_AND(Foldable f) f (MAP a) -> MAP a
unions = Foldable.foldl' union empty

disjoint :: ORDERED MAP a -> MAP b -> Bool
disjoint a b = null (intersection a b)

isSubmapOf, isProperSubmapOf :: ORDERED_AND(Eq a) MAP a -> MAP a -> Bool
isSubmapOf = isSubmapOfBy (==)
isProperSubmapOf = isProperSubmapOfBy (==)

isSubmapOfBy, isProperSubmapOfBy :: ORDERED (a -> b -> Bool) -> MAP a -> MAP b -> Bool
isSubmapOfBy agree small big = foldrWithKey (\key x rest -> maybe False (agree x) (lookup key big) && rest) True small
isProperSubmapOfBy agree small big = size small < size big && isSubmapOfBy agree small big

filter :: (a -> Bool) -> MAP a -> MAP a
filter keep = filterWithKey (\_ x -> keep x)

partition :: (a -> Bool) -> MAP a -> (MAP a, MAP a)
partition test = partitionWithKey (\_ x -> test x)

split :: ORDERED KEY -> MAP a -> (MAP a, MAP a)
split key tree = case splitLookup key tree of (less, _, more) -> (less, more)

foldr :: (a -> b -> b) -> b -> MAP a -> b
foldr' ::
  (a -> b -> b) -> b -> MAP a -> b
foldr step = foldrWithKey (\_ x rest -> step x rest)
foldr' step = foldrWithKey' (\_ x total -> step x total)
{-# INLINE foldr #-}
{-# INLINE foldr' #-}

foldl :: (b -> a -> b) -> b -> MAP a -> b
foldl' ::
  (b -> a -> b) -> b -> MAP a -> b
foldl step = foldlWithKey (\rest _ x -> step rest x)
foldl' step = foldlWithKey' (\total _ x -> step total x)
{-# INLINE foldl #-}
{-# INLINE foldl' #-}

elems :: MAP a -> [a]
elems tree = build (\cons nil -> foldr cons nil tree)
{-# INLINE elems #-}

keys :: MAP a -> [KEY]
keys tree = build (\cons nil -> foldrWithKey (\key _ rest -> cons key rest) nil tree)
{-# INLINE keys #-}

assocs, toList, toDescList :: MAP a -> [(KEY, a)]
assocs = toAscList
toList = toAscList
toDescList = foldlWithKey (\rest key x -> (key, x) : rest) []
{-# INLINE assocs #-}
{-# INLINE toList #-}

findMin, findMax :: MAP a -> (KEY, a)
findMin = fromMaybe (emptyMap "findMin") . lookupMin
findMax = fromMaybe (emptyMap "findMax") . lookupMax

deleteMin, deleteMax :: MAP a -> MAP a
deleteMin = maybe empty snd . minViewWithKey
deleteMax = maybe empty snd . maxViewWithKey

deleteFindMin, deleteFindMax :: MAP a -> ((KEY, a), MAP a)
deleteFindMin = fromMaybe (emptyMap "deleteFindMin", empty) . minViewWithKey
deleteFindMax = fromMaybe (emptyMap "deleteFindMax", empty) . maxViewWithKey

minView, maxView :: MAP a -> Maybe (a, MAP a)
minView = fmap (\((_, x), rest) -> (x, rest)) . minViewWithKey
maxView = fmap (\((_, x), rest) -> (x, rest)) . maxViewWithKey

emptyMap :: String -> a
emptyMap function = error (NAME ++ "." ++ function ++ ": the map is empty")

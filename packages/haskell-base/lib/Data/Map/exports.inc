-- What all four kinds of map export beside the operations on keys.
  , singleton, insert, insertWith, insertWithKey, insertLookupWithKey, adjust, adjustWithKey, update
  , updateWithKey, updateLookupWithKey, alter, alterF, updateMin, updateMax, updateMinWithKey, updateMaxWithKey
  , unionWith, unionWithKey, unionsWith, intersectionWith, intersectionWithKey, differenceWith, differenceWithKey
  , mergeWithKey, map, mapWithKey, traverseWithKey, traverseMaybeWithKey, mapAccum, mapAccumWithKey, mapAccumRWithKey
  , mapMaybe, mapMaybeWithKey, mapEither, mapEitherWithKey, mapKeysWith, fromSet, fromList, fromListWith
  , fromListWithKey, fromAscList, fromAscListWith, fromAscListWithKey, fromDistinctAscList

{-# LANGUAGE BangPatterns #-}

-- | The Patricia trie behind "Data.IntMap" and "Data.IntSet": its shape, its instances, and what those need.
--
-- A branch holds one number, its pivot: the high bits that all of its keys share, then a one at the first bit where
-- they differ, then zeros. So the keys below the pivot are on the left and the others on the right. The pivot of a
-- branch on the sign is 0, which keeps that true for signed keys. 'Nil' is never the child of a branch.
module Data.IntMap.Trie where

import Control.Applicative (liftA2)
import Control.DeepSeq (NFData (..))
import Data.Bits (countLeadingZeros, unsafeShiftL, xor, (.&.), (.|.))
import qualified Data.Foldable as Foldable
import Data.Map.Text (readsFromList, showsFromList)
import GHC.Exts (build)
import Prelude hiding (lookup)

type Key = Int

data IntMap a = Branch {-# UNPACK #-} !Int !(IntMap a) !(IntMap a) | Leaf {-# UNPACK #-} !Int a | Nil

-- | The bits that the keys under a pivot share.
sharedBits :: Int -> Int
sharedBits pivot = pivot `xor` negate pivot
{-# INLINE sharedBits #-}

isOutside :: Key -> Int -> Bool
isOutside key pivot = (key `xor` pivot) .&. sharedBits pivot /= 0
{-# INLINE isOutside #-}

-- | Whether the first pivot branches on a higher bit than the second.
isAbove :: Int -> Int -> Bool
isAbove a b = (fromIntegral (sharedBits a) :: Word) < fromIntegral (sharedBits b)
{-# INLINE isAbove #-}

-- | Joins two tries that are not empty and lie apart, each given with its key or pivot.
link :: Int -> IntMap a -> Int -> IntMap a -> IntMap a
link a first b second = if a < b then Branch pivot first second else Branch pivot second first
  where
    bit = 1 `unsafeShiftL` (63 - countLeadingZeros (a `xor` b))
    pivot = if bit < 0 then 0 else (a .|. bit) .&. negate bit
{-# INLINE link #-}

-- | A branch whose children may be empty.
branch :: Int -> IntMap a -> IntMap a -> IntMap a
branch !_ Nil !right = right
branch _ left Nil = left
branch pivot left right = Branch pivot left right
{-# INLINE branch #-}

-- | As 'link', for tries that may be empty.
linkAny :: Int -> IntMap a -> Int -> IntMap a -> IntMap a
linkAny !_ Nil !_ !second = second
linkAny _ first _ Nil = first
linkAny a first b second = link a first b second

-- | Puts a leaf at a key: the given one, or one made from the value that is there.
placeLeaf :: Key -> (() -> IntMap a) -> (a -> IntMap a) -> IntMap a -> IntMap a
placeLeaf !key new change = go
  where
    go trie@(Branch pivot left right)
      | key `isOutside` pivot = beside pivot trie
      | key < pivot = Branch pivot (go left) right
      | otherwise = Branch pivot left (go right)
    go trie@(Leaf k x) = if key == k then change x else beside k trie
    go Nil = new ()
    beside other trie = link key (new ()) other trie
{-# INLINE placeLeaf #-}

-- | Inserts a value without evaluating it.
store :: Key -> a -> IntMap a -> IntMap a
store key x trie = placeLeaf key (\_ -> Leaf key x) (\_ -> Leaf key x) trie

fromEntries :: [(Key, a)] -> IntMap a
fromEntries = Foldable.foldl' (\trie (key, x) -> store key x trie) Nil

-- | Walks two tries together. The functions give a leaf or 'Nil' for a key that both have, and what stays of a part
-- that only one has; they may drop keys but not add any.
merge ::
  (Key -> a -> b -> IntMap c) -> (IntMap a -> IntMap c) -> (IntMap b -> IntMap c) -> IntMap a -> IntMap b -> IntMap c
merge both onlyFirst onlySecond = go
  where
    go Nil second = onlySecond second
    go first Nil = onlyFirst first
    go first@(Leaf a x) second@(Leaf b y) = if a == b then both a x y else apart a first b second
    go first@(Leaf a _) second@(Branch b left right) = intoSecond a first b second left right
    go first@(Branch a left right) second@(Leaf b _) = intoFirst a first left right b second
    go first@(Branch a left right) second@(Branch b otherLeft otherRight)
      | a == b = branch a (go left otherLeft) (go right otherRight)
      | a `isAbove` b = intoFirst a first left right b second
      | otherwise = intoSecond a first b second otherLeft otherRight
    intoFirst a first left right b second
      | b `isOutside` a = apart a first b second
      | b < a = branch a (go left second) (onlyFirst right)
      | otherwise = branch a (onlyFirst left) (go right second)
    intoSecond a first b second left right
      | a `isOutside` b = apart a first b second
      | a < b = branch b (go first left) (onlySecond right)
      | otherwise = branch b (onlySecond left) (go first right)
    apart a first b second = linkAny a (onlyFirst first) b (onlySecond second)
{-# INLINE merge #-}

-- | Replaces each leaf by a leaf of the same key, or by 'Nil'.
mapLeaves :: (Key -> a -> IntMap b) -> IntMap a -> IntMap b
mapLeaves f = go
  where
    go (Branch pivot left right) = branch pivot (go left) (go right)
    go (Leaf key x) = f key x
    go Nil = Nil
{-# INLINE mapLeaves #-}

-- | Replaces the leaf of one key, if there is one, by a leaf of the same key or by 'Nil'.
changeLeaf :: (a -> IntMap a) -> Key -> IntMap a -> IntMap a
changeLeaf change !key = go
  where
    go trie@(Branch pivot left right)
      | key `isOutside` pivot = trie
      | key < pivot = branch pivot (go left) right
      | otherwise = branch pivot left (go right)
    go (Leaf k x) | key == k = change x
    go trie = trie
{-# INLINE changeLeaf #-}

lookup :: Key -> IntMap a -> Maybe a
lookup !key = go
  where
    go (Branch pivot left right) = go (if key < pivot then left else right)
    go (Leaf k x) | key == k = Just x
    go _ = Nothing
{-# INLINE lookup #-}

lookupMin, lookupMax :: IntMap a -> Maybe (Key, a)
lookupMin (Branch _ left _) = lookupMin left
lookupMin (Leaf key x) = Just (key, x)
lookupMin Nil = Nothing
lookupMax (Branch _ _ right) = lookupMax right
lookupMax (Leaf key x) = Just (key, x)
lookupMax Nil = Nothing

data Split a = Split !(IntMap a) !(Maybe a) !(IntMap a)

splitAround :: Key -> IntMap a -> Split a
splitAround !key trie = case trie of
  Branch pivot left right
    | key `isOutside` pivot -> aside pivot
    | key < pivot -> case splitAround key left of Split less found more -> Split less found (branch pivot more right)
    | otherwise -> case splitAround key right of Split less found more -> Split (branch pivot left less) found more
  Leaf k x -> if key == k then Split Nil (Just x) Nil else aside k
  Nil -> Split Nil Nothing Nil
  where
    aside other = if key < other then Split Nil Nothing trie else Split trie Nothing Nil

-- | Where both maps have a key, the entry of the first stays.
union :: IntMap a -> IntMap a -> IntMap a
union first second = merge (\key x _ -> Leaf key x) id id first second

size :: IntMap a -> Int
size = foldlWithKey' (\count _ _ -> count + 1) 0

foldrWithKey, foldrWithKey' :: (Key -> a -> b -> b) -> b -> IntMap a -> b
foldrWithKey step = go
  where
    go rest (Branch _ left right) = go (go rest right) left
    go rest (Leaf key x) = step key x rest
    go rest Nil = rest
foldrWithKey' step = go
  where
    go !total (Branch _ left right) = go (go total right) left
    go total (Leaf key x) = step key x total
    go total Nil = total
{-# INLINE foldrWithKey #-}
{-# INLINE foldrWithKey' #-}

foldlWithKey, foldlWithKey' :: (b -> Key -> a -> b) -> b -> IntMap a -> b
foldlWithKey step = go
  where
    go rest (Branch _ left right) = go (go rest left) right
    go rest (Leaf key x) = step rest key x
    go rest Nil = rest
foldlWithKey' step = go
  where
    go !total (Branch _ left right) = go (go total left) right
    go total (Leaf key x) = step total key x
    go total Nil = total
{-# INLINE foldlWithKey #-}
{-# INLINE foldlWithKey' #-}

foldMapWithKey :: Monoid m => (Key -> a -> m) -> IntMap a -> m
foldMapWithKey f = go
  where
    go (Branch _ left right) = go left <> go right
    go (Leaf key x) = f key x
    go Nil = mempty
{-# INLINE foldMapWithKey #-}

-- | Visits the entries in ascending order. The first function is given each new value before it is stored.
traverseStoring :: Applicative f => (b -> IntMap b -> IntMap b) -> (Key -> a -> f b) -> IntMap a -> f (IntMap b)
traverseStoring before f = go
  where
    go (Branch pivot left right) = liftA2 (Branch pivot) (go left) (go right)
    go (Leaf key x) = fmap (\y -> before y (Leaf key y)) (f key x)
    go Nil = pure Nil
{-# INLINE traverseStoring #-}

toAscList :: IntMap a -> [(Key, a)]
toAscList trie = build (\cons nil -> foldrWithKey (\key x -> cons (key, x)) nil trie)
{-# INLINE toAscList #-}

instance Functor IntMap where
  fmap f = mapLeaves (\key x -> Leaf key (f x))

instance Foldable IntMap where
  foldr step = foldrWithKey (const step)
  foldl step = foldlWithKey (\total _ -> step total)
  foldr' step = foldrWithKey' (const step)
  foldl' step = foldlWithKey' (\total _ -> step total)
  foldMap f = foldMapWithKey (const f)
  length = size
  sum = Foldable.foldl' (+) 0
  product = Foldable.foldl' (*) 1
  {-# INLINE foldr #-}
  {-# INLINE foldl' #-}

instance Traversable IntMap where
  traverse f = traverseStoring (\_ trie -> trie) (const f)

-- A set of keys has only one trie.
instance Eq a => Eq (IntMap a) where
  Branch a left right == Branch b otherLeft otherRight = a == b && left == otherLeft && right == otherRight
  Leaf a x == Leaf b y = a == b && x == y
  Nil == Nil = True
  _ == _ = False

instance Ord a => Ord (IntMap a) where
  compare a b = compare (toAscList a) (toAscList b)

instance Show a => Show (IntMap a) where
  showsPrec precedence = showsFromList precedence . toAscList

instance Read a => Read (IntMap a) where
  readsPrec = readsFromList fromEntries

instance Semigroup (IntMap a) where
  (<>) = union

instance Monoid (IntMap a) where
  mempty = Nil
  mconcat = Foldable.foldl' union Nil

instance NFData a => NFData (IntMap a) where
  rnf = foldlWithKey' (\_ _ x -> rnf x) ()

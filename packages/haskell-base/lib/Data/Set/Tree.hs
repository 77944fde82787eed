{-# LANGUAGE BangPatterns, RoleAnnotations #-}

-- | The weight-balanced tree behind "Data.Set": its balancing, its instances, and the operations that those need.
-- "Data.Map.Tree" explains the invariant. A set has nodes of its own because they are a word smaller.
module Data.Set.Tree where

import Control.DeepSeq (NFData (..))
import qualified Data.Foldable as Foldable
import Data.Map.Text (readsFromList, showsFromList)
import Data.Map.Weight (outweighs, prefersSingleRotation)
import GHC.Exts (build)
import Prelude hiding (foldl, foldr)

data Set a = Bin {-# UNPACK #-} !Int !a !(Set a) !(Set a) | Tip

type role Set nominal

size :: Set a -> Int
size Tip = 0
size (Bin count _ _ _) = count
{-# INLINE size #-}

singleton :: a -> Set a
singleton x = Bin 1 x Tip Tip
{-# INLINE singleton #-}

-- | A node over two trees that are in balance with each other.
node :: a -> Set a -> Set a -> Set a
node x left right = Bin (size left + size right + 1) x left right
{-# INLINE node #-}

-- | A node whose left tree may be a little too heavy.
balanceLeft :: a -> Set a -> Set a -> Set a
balanceLeft !x !left !right
  | size left `outweighs` size right = rotateRight x left right
  | otherwise = node x left right
{-# INLINE balanceLeft #-}

-- | A node whose right tree may be a little too heavy.
balanceRight :: a -> Set a -> Set a -> Set a
balanceRight !x !left !right
  | size right `outweighs` size left = rotateLeft x left right
  | otherwise = node x left right
{-# INLINE balanceRight #-}

rotateRight :: a -> Set a -> Set a -> Set a
rotateRight !x left !right = case left of
  Bin _ y outer (Bin count z a b)
    | not (prefersSingleRotation count (size outer)) -> node z (node y outer a) (node x b right)
  Bin _ y outer inner -> node y outer (node x inner right)
  Tip -> node x left right

rotateLeft :: a -> Set a -> Set a -> Set a
rotateLeft !x !left right = case right of
  Bin _ y (Bin count z a b) outer
    | not (prefersSingleRotation count (size outer)) -> node z (node x left a) (node y b outer)
  Bin _ y inner outer -> node y (node x left inner) outer
  Tip -> node x left right

-- | Joins two trees of any sizes around an element that lies between them.
link :: a -> Set a -> Set a -> Set a
link !x !left !right
  | Bin count y a b <- right, count `outweighs` size left = balanceLeft y (link x left a) b
  | Bin count y a b <- left, count `outweighs` size right = balanceRight y a (link x b right)
  | otherwise = node x left right

-- | Joins two trees, where all of the first lies before all of the second.
append :: Set a -> Set a -> Set a
append !left Tip = left
append Tip right = right
append left (Bin _ x a b) = case takeLeast x a b of Taken least rest -> link least left rest

data Taken a = Taken !a !(Set a)

takeLeast :: a -> Set a -> Set a -> Taken a
takeLeast !x Tip !right = Taken x right
takeLeast x (Bin _ y a b) right = case takeLeast y a b of Taken least rest -> Taken least (balanceRight x rest right)

takeGreatest :: a -> Set a -> Set a -> Taken a
takeGreatest !x !left Tip = Taken x left
takeGreatest x left (Bin _ y a b) = case takeGreatest y a b of Taken most rest -> Taken most (balanceLeft x left rest)

data Split a = Split !(Set a) !Bool !(Set a)

splitAround :: Ord a => a -> Set a -> Split a
splitAround !_ Tip = Split Tip False Tip
splitAround x (Bin _ y left right) = case compare x y of
  LT -> case splitAround x left of Split less found more -> Split less found (link y more right)
  GT -> case splitAround x right of Split less found more -> Split (link y left less) found more
  EQ -> Split left True right

data Built a = Built !(Set a) [a]

-- | The tree of a strictly ascending list, in linear time.
fromDistinctAscList :: [a] -> Set a
fromDistinctAscList elements = case grow (length elements) elements of Built tree _ -> tree
  where
    grow :: Int -> [a] -> Built a
    grow 0 rest = Built Tip rest
    grow count rest = case grow half rest of
      Built left (x : more) -> case grow (count - half - 1) more of
        Built right remaining -> Built (Bin count x left right) remaining
      short -> short
      where
        half = count `quot` 2

-- | An ascending start of the list is built in linear time.
fromList :: Ord a => [a] -> Set a
fromList [] = Tip
fromList (first : others) = ascend first [] others
  where
    ascend x before (y : rest) | x < y = ascend y (x : before) rest
    ascend x before rest = Foldable.foldl' (flip insert) (fromDistinctAscList (reverse (x : before))) rest

insert :: Ord a => a -> Set a -> Set a
insert !x Tip = singleton x
insert x (Bin count y left right) = case compare x y of
  LT -> balanceLeft y (insert x left) right
  GT -> balanceRight y left (insert x right)
  EQ -> Bin count x left right

-- | Of two equal elements, that of the first set stays.
union :: Ord a => Set a -> Set a -> Set a
union set Tip = set
union Tip set = set
union (Bin 1 x _ _) set = insert x set
union set@(Bin count x left right) other = case splitAround x other of
  Split less _ more ->
    let !before = union left less
        !after = union right more
     in if size before + size after + 1 == count then set else link x before after

findMin, findMax :: Set a -> a
findMin (Bin _ x Tip _) = x
findMin (Bin _ _ left _) = findMin left
findMin Tip = error "Set.findMin: empty set has no minimal element"
findMax (Bin _ x _ Tip) = x
findMax (Bin _ _ _ right) = findMax right
findMax Tip = error "Set.findMax: empty set has no maximal element"

foldr, foldr' :: (a -> b -> b) -> b -> Set a -> b
foldr step = go
  where
    go rest Tip = rest
    go rest (Bin _ x left right) = go (step x (go rest right)) left
foldr' step = go
  where
    go !total Tip = total
    go total (Bin _ x left right) = go (step x $! go total right) left
{-# INLINE foldr #-}
{-# INLINE foldr' #-}

foldl, foldl' :: (b -> a -> b) -> b -> Set a -> b
foldl step = go
  where
    go rest Tip = rest
    go rest (Bin _ x left right) = go (step (go rest left) x) right
foldl' step = go
  where
    go !total Tip = total
    go total (Bin _ x left right) = let !before = go total left in go (step before x) right
{-# INLINE foldl #-}
{-# INLINE foldl' #-}

toAscList :: Set a -> [a]
toAscList set = build (\cons nil -> foldr cons nil set)
{-# INLINE toAscList #-}

instance Foldable.Foldable Set where
  foldr = foldr
  foldl = foldl
  foldr' = foldr'
  foldl' = foldl'
  foldMap f = go
    where
      go Tip = mempty
      go (Bin 1 x _ _) = f x
      go (Bin _ x left right) = go left <> (f x <> go right)
  length = size
  null set = size set == 0
  toList = toAscList
  minimum = findMin
  maximum = findMax
  sum = foldl' (+) 0
  product = foldl' (*) 1

instance Eq a => Eq (Set a) where
  a == b = size a == size b && toAscList a == toAscList b

instance Ord a => Ord (Set a) where
  compare a b = compare (toAscList a) (toAscList b)

instance Show a => Show (Set a) where
  showsPrec precedence = showsFromList precedence . toAscList

instance (Ord a, Read a) => Read (Set a) where
  readsPrec = readsFromList fromList

instance Ord a => Semigroup (Set a) where
  (<>) = union

instance Ord a => Monoid (Set a) where
  mempty = Tip
  mconcat = Foldable.foldl' union Tip

instance NFData a => NFData (Set a) where
  rnf = foldl' (\_ x -> rnf x) ()

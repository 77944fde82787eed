{-# LANGUAGE BangPatterns #-}

-- | Finite sets of 'Int's. Import it qualified.
--
-- A set is a trie from the high 58 bits of its elements to a word with one bit for each value of the low six, so a
-- dense set takes little more than a bit for each element. No word is zero.
module Data.IntSet
  ( IntSet, Key, empty, singleton, fromList, fromAscList, fromDistinctAscList, insert, delete, member, notMember
  , lookupLT, lookupGT, lookupLE, lookupGE, null, size, isSubsetOf, isProperSubsetOf, disjoint
  , union, unions, difference, (\\), intersection, filter, partition, split, splitMember, map, mapMonotonic
  , foldr, foldl, foldr', foldl', fold, findMin, findMax, deleteMin, deleteMax, deleteFindMin, deleteFindMax
  , minView, maxView, elems, toList, toAscList, toDescList, alterF
  ) where

import Control.DeepSeq (NFData (..))
import Data.Bits
import qualified Data.Foldable as Foldable
import Data.IntMap.Trie (IntMap (..), Key, Split (..))
import qualified Data.IntMap.Trie as Trie
import Data.Map.Text (readsFromList, showsFromList)
import Data.Maybe (fromMaybe)
import GHC.Exts (build)
import Prelude hiding (filter, foldl, foldr, map, null)

infixl 9 \\

newtype IntSet = IntSet (IntMap Word) deriving (Eq)

blockOf :: Key -> Int
blockOf key = key `unsafeShiftR` 6

bitOf :: Key -> Word
bitOf key = 1 `unsafeShiftL` (key .&. 63)

lowest, highest :: Int -> Word -> Key
lowest block bits = block `unsafeShiftL` 6 + countTrailingZeros bits
highest block bits = block `unsafeShiftL` 6 + 63 - countLeadingZeros bits

leaf :: Int -> Word -> IntMap Word
leaf block bits = if bits == 0 then Nil else Leaf block bits
{-# INLINE leaf #-}

addBits :: Int -> Word -> IntMap Word -> IntMap Word
addBits !_ 0 trie = trie
addBits block bits trie = Trie.placeLeaf block (\_ -> Leaf block bits) (\old -> Leaf block $! old .|. bits) trie

empty :: IntSet
empty = IntSet Nil

singleton :: Key -> IntSet
singleton key = IntSet (leaf (blockOf key) (bitOf key))

insert, delete :: Key -> IntSet -> IntSet
insert key (IntSet trie) = IntSet (addBits (blockOf key) (bitOf key) trie)
delete key (IntSet trie) = IntSet (Trie.changeLeaf without (blockOf key) trie)
  where
    without bits = leaf (blockOf key) (bits .&. complement (bitOf key))

-- | Neighbours in the list that share a word are inserted together.
fromList, fromAscList, fromDistinctAscList :: [Key] -> IntSet
fromList = go Nil 0 0
  where
    go !trie !block !bits [] = IntSet (addBits block bits trie)
    go trie block bits (key : rest)
      | blockOf key == block = go trie block (bits .|. bitOf key) rest
      | otherwise = go (addBits block bits trie) (blockOf key) (bitOf key) rest
fromAscList = fromList
fromDistinctAscList = fromList

member, notMember :: Key -> IntSet -> Bool
member key (IntSet trie) = maybe False (\bits -> bits .&. bitOf key /= 0) (Trie.lookup (blockOf key) trie)
notMember key set = not (member key set)

alterF :: Functor f => (Bool -> f Bool) -> Key -> IntSet -> f IntSet
alterF change key set = fmap (\wanted -> if wanted then insert key set else delete key set) (change (member key set))

null :: IntSet -> Bool
null (IntSet Nil) = True
null _ = False

size :: IntSet -> Int
size (IntSet trie) = Trie.foldlWithKey' (\count _ bits -> count + popCount bits) 0 trie

union, difference, (\\), intersection :: IntSet -> IntSet -> IntSet
union (IntSet a) (IntSet b) = IntSet (Trie.merge (\block x y -> Leaf block $! x .|. y) id id a b)
difference (IntSet a) (IntSet b) = IntSet (Trie.merge (\block x y -> leaf block (x .&. complement y)) id (const Nil) a b)
(\\) = difference
intersection (IntSet a) (IntSet b) = IntSet (Trie.merge (\block x y -> leaf block (x .&. y)) (const Nil) (const Nil) a b)

unions :: Foldable f => f IntSet -> IntSet
unions = Foldable.foldl' union empty

isSubsetOf, isProperSubsetOf, disjoint :: IntSet -> IntSet -> Bool
isSubsetOf small big = null (difference small big)
isProperSubsetOf small big = isSubsetOf small big && small /= big
disjoint a b = null (intersection a b)

filter :: (Key -> Bool) -> IntSet -> IntSet
filter keep (IntSet trie) = IntSet (Trie.mapLeaves (\block -> leaf block . foldBits add 0 block) trie)
  where
    add bits key = if keep key then bits .|. bitOf key else bits

partition :: (Key -> Bool) -> IntSet -> (IntSet, IntSet)
partition test set = let !yes = filter test set in (yes, difference set yes)

split :: Key -> IntSet -> (IntSet, IntSet)
split key set = case splitMember key set of (less, _, more) -> (less, more)

splitMember :: Key -> IntSet -> (IntSet, Bool, IntSet)
splitMember key (IntSet trie) = case Trie.splitAround (blockOf key) trie of
  Split less found more ->
    let bits = fromMaybe 0 found
        below = bitOf key - 1
        with part = IntSet . addBits (blockOf key) (bits .&. part)
     in (with below less, bits .&. bitOf key /= 0, with (complement (below .|. bitOf key)) more)

lookupLT, lookupGT, lookupLE, lookupGE :: Key -> IntSet -> Maybe Key
lookupLT key = greatest . fst . split key
lookupGT key = least . snd . split key
lookupLE key set = if member key set then Just key else lookupLT key set
lookupGE key set = if member key set then Just key else lookupGT key set

map, mapMonotonic :: (Key -> Key) -> IntSet -> IntSet
map f = fromList . fmap f . toAscList
mapMonotonic = map

-- The ends

least, greatest :: IntSet -> Maybe Key
least (IntSet trie) = Trie.lookupMin trie >>= \(block, bits) -> Just $! lowest block bits
greatest (IntSet trie) = Trie.lookupMax trie >>= \(block, bits) -> Just $! highest block bits

findMin, findMax :: IntSet -> Key
findMin = fromMaybe (error "IntSet.findMin: empty set has no minimal element") . least
findMax = fromMaybe (error "IntSet.findMax: empty set has no maximal element") . greatest

minView, maxView :: IntSet -> Maybe (Key, IntSet)
minView set = least set >>= withRest set
maxView set = greatest set >>= withRest set

withRest :: IntSet -> Key -> Maybe (Key, IntSet)
withRest set key = let !rest = delete key set in Just (key, rest)

deleteMin, deleteMax :: IntSet -> IntSet
deleteMin = maybe empty snd . minView
deleteMax = maybe empty snd . maxView

deleteFindMin, deleteFindMax :: IntSet -> (Key, IntSet)
deleteFindMin set = (findMin set, deleteMin set)
deleteFindMax set = (findMax set, deleteMax set)

-- Folds

-- | A strict left fold over the elements of one word.
foldBits :: (b -> Key -> b) -> b -> Int -> Word -> b
foldBits step start block = go start
  where
    go !total 0 = total
    go total bits = go (step total $! lowest block bits) (bits .&. (bits - 1))
{-# INLINE foldBits #-}

foldr, foldr', fold :: (Key -> b -> b) -> b -> IntSet -> b
foldr step end (IntSet trie) = Trie.foldrWithKey go end trie
  where
    go !_ 0 rest = rest
    go block bits rest = (step $! lowest block bits) (go block (bits .&. (bits - 1)) rest)
foldr' step start = Foldable.foldl' (flip step) start . toDescList
fold = foldr
{-# INLINE foldr #-}

foldl, foldl' :: (b -> Key -> b) -> b -> IntSet -> b
foldl step start (IntSet trie) = Trie.foldlWithKey go start trie
  where
    go rest !_ 0 = rest
    go rest block bits = let !key = highest block bits in step (go rest block (bits `xor` bitOf key)) key
foldl' step start (IntSet trie) = Trie.foldlWithKey' (foldBits step) start trie
{-# INLINE foldl' #-}

elems, toList, toAscList, toDescList :: IntSet -> [Key]
toAscList set = build (\cons nil -> foldr cons nil set)
elems = toAscList
toList = toAscList
toDescList = foldl (flip (:)) []
{-# INLINE toAscList #-}
{-# INLINE elems #-}
{-# INLINE toList #-}

instance Ord IntSet where
  compare a b = compare (toAscList a) (toAscList b)

instance Show IntSet where
  showsPrec precedence = showsFromList precedence . toAscList

instance Read IntSet where
  readsPrec = readsFromList fromList

instance Semigroup IntSet where
  (<>) = union

instance Monoid IntSet where
  mempty = empty
  mconcat = unions

instance NFData IntSet where
  rnf !_ = ()

-- | Lists with at least one element.
module Data.List.NonEmpty
  ( NonEmpty (..), nonEmpty, fromList, toList, singleton, cons, (<|), uncons, head, tail, last, init, length, (!!)
  , map, reverse, intersperse, scanl, scanr, scanl1, scanr1, transpose, sort, sortBy, sortWith, insert, inits, tails
  , iterate, repeat, cycle, unfoldr, some1, xor, take, drop, splitAt, takeWhile, dropWhile, span, break, filter
  , partition, group, groupBy, groupWith, groupAllWith, group1, groupBy1, groupWith1, groupAllWith1, isPrefixOf
  , nub, nubBy, unfold, zip, zipWith, unzip
  ) where

import Data.Function (on)
import qualified Data.List as List
import Prelude hiding
  ( break, cycle, drop, dropWhile, filter, head, init, iterate, last, length, map, repeat, reverse, scanl, scanl1
  , scanr, scanr1, span, splitAt, tail, take, takeWhile, unzip, zip, zipWith, (!!) )
import qualified Whittle.Foldable as Foldable
import Whittle.Monad (Alternative (..), liftA2)
import Whittle.Types (NonEmpty (..))

infixr 5 <|
infixl 9 !!

nonEmpty :: [a] -> Maybe (NonEmpty a)
nonEmpty [] = Nothing
nonEmpty (x : xs) = Just (x :| xs)

fromList :: [a] -> NonEmpty a
fromList list = maybe (error "NonEmpty.fromList: empty list") id (nonEmpty list)

toList :: NonEmpty a -> [a]
toList ~(x :| xs) = x : xs

-- | For a function that never empties a list.
through :: ([a] -> [b]) -> NonEmpty a -> NonEmpty b
through f = fromList . f . toList

singleton, repeat :: a -> NonEmpty a
singleton x = x :| []
repeat x = x :| List.repeat x

cons, (<|) :: a -> NonEmpty a -> NonEmpty a
cons x others = x :| toList others
(<|) = cons

uncons :: NonEmpty a -> (a, Maybe (NonEmpty a))
uncons ~(x :| xs) = (x, nonEmpty xs)

head, last :: NonEmpty a -> a
head (x :| _) = x
last = List.last . toList

tail, init :: NonEmpty a -> [a]
tail (_ :| xs) = xs
init = List.init . toList

length :: NonEmpty a -> Int
length (_ :| xs) = 1 + List.length xs

(!!) :: NonEmpty a -> Int -> a
items !! position = toList items List.!! position

map :: (a -> b) -> NonEmpty a -> NonEmpty b
map = fmap

reverse, cycle :: NonEmpty a -> NonEmpty a
reverse = through List.reverse
cycle = through List.cycle

intersperse :: a -> NonEmpty a -> NonEmpty a
intersperse = through . List.intersperse

scanl :: Foldable f => (b -> a -> b) -> b -> f a -> NonEmpty b
scanl step start = fromList . List.scanl step start . Foldable.toList

scanr :: Foldable f => (a -> b -> b) -> b -> f a -> NonEmpty b
scanr step end = fromList . List.scanr step end . Foldable.toList

scanl1, scanr1 :: (a -> a -> a) -> NonEmpty a -> NonEmpty a
scanl1 = through . List.scanl1
scanr1 = through . List.scanr1

transpose :: NonEmpty (NonEmpty a) -> NonEmpty (NonEmpty a)
transpose = fmap fromList . through List.transpose . fmap toList

sort :: Ord a => NonEmpty a -> NonEmpty a
sort = through List.sort

sortBy :: (a -> a -> Ordering) -> NonEmpty a -> NonEmpty a
sortBy = through . List.sortBy

sortWith :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty a
sortWith key = sortBy (compare `on` key)

insert :: (Foldable f, Ord a) => a -> f a -> NonEmpty a
insert x = fromList . List.insert x . Foldable.toList

inits, tails :: Foldable f => f a -> NonEmpty [a]
inits = fromList . List.inits . Foldable.toList
tails = fromList . List.tails . Foldable.toList

iterate :: (a -> a) -> a -> NonEmpty a
iterate next = fromList . List.iterate next

unfoldr, unfold :: (a -> (b, Maybe a)) -> a -> NonEmpty b
unfoldr next seed = case next seed of (x, more) -> x :| List.unfoldr (fmap next) more
unfold = unfoldr

some1 :: Alternative f => f a -> f (NonEmpty a)
some1 item = liftA2 (:|) item (many item)

xor :: NonEmpty Bool -> Bool
xor = foldr1 (/=)

take, drop :: Int -> NonEmpty a -> [a]
take count = List.take count . toList
drop count = List.drop count . toList

splitAt :: Int -> NonEmpty a -> ([a], [a])
splitAt count = List.splitAt count . toList

takeWhile, dropWhile, filter :: (a -> Bool) -> NonEmpty a -> [a]
takeWhile holds = List.takeWhile holds . toList
dropWhile holds = List.dropWhile holds . toList
filter holds = List.filter holds . toList

span, break, partition :: (a -> Bool) -> NonEmpty a -> ([a], [a])
span holds = List.span holds . toList
break holds = List.break holds . toList
partition holds = List.partition holds . toList

group :: (Foldable f, Eq a) => f a -> [NonEmpty a]
group = groupBy (==)

groupBy :: Foldable f => (a -> a -> Bool) -> f a -> [NonEmpty a]
groupBy same = List.map fromList . List.groupBy same . Foldable.toList

groupWith :: (Foldable f, Eq b) => (a -> b) -> f a -> [NonEmpty a]
groupWith key = groupBy ((==) `on` key)

groupAllWith :: Ord b => (a -> b) -> [a] -> [NonEmpty a]
groupAllWith key = groupWith key . List.sortBy (compare `on` key)

group1 :: Eq a => NonEmpty a -> NonEmpty (NonEmpty a)
group1 = groupBy1 (==)

groupBy1 :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupBy1 same = fromList . groupBy same

groupWith1 :: Eq b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupWith1 key = fromList . groupWith key

groupAllWith1 :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupAllWith1 = through . groupAllWith

isPrefixOf :: Eq a => [a] -> NonEmpty a -> Bool
isPrefixOf prefix = List.isPrefixOf prefix . toList

nub :: Eq a => NonEmpty a -> NonEmpty a
nub = through List.nub

nubBy :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty a
nubBy = through . List.nubBy

zip :: NonEmpty a -> NonEmpty b -> NonEmpty (a, b)
zip = zipWith (,)

zipWith :: (a -> b -> c) -> NonEmpty a -> NonEmpty b -> NonEmpty c
zipWith f ~(x :| xs) ~(y :| ys) = f x y :| List.zipWith f xs ys

unzip :: Functor f => f (a, b) -> (f a, f b)
unzip pairs = (fmap fst pairs, fmap snd pairs)

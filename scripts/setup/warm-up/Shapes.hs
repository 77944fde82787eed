{-# LANGUAGE BangPatterns, ScopedTypeVariables #-}

-- | Declarations of many kinds, so that most of the compiler runs.
module Shapes (Shape (..), Tree (..), Counter (..), Measured (..), Colour (..), tick, fromList, mean) where

data Colour = Red | Green | Blue deriving (Eq, Ord, Show, Enum, Bounded)

data Shape
  = Circle {radius :: !Double}
  | Box {width, height :: Int, colour :: Colour}
  deriving (Eq, Ord, Show)

data Tree a = Leaf | Node (Tree a) a (Tree a)

newtype Counter a = Counter {count :: Int -> (a, Int)}

infixl 6 <+>

class Show a => Measured a where
  area :: a -> Double
  (<+>) :: a -> a -> Double
  left <+> right = area left + area right

instance Measured Shape where
  area (Circle r) = pi * r ^ 2
  area Box {width = w, height = h} = fromIntegral (w * h)

instance Foldable Tree where
  foldr _ end Leaf = end
  foldr step end (Node left value right) = foldr step (step value (foldr step end right)) left

instance Functor Counter where
  fmap f (Counter run) = Counter $ \n -> let (a, m) = run n in (f a, m)

instance Applicative Counter where
  pure a = Counter ((,) a)
  f <*> a = f >>= (`fmap` a)

instance Monad Counter where
  Counter run >>= next = Counter $ \n -> case run n of (a, m) -> count (next a) m

tick :: Counter Int
tick = Counter (\n -> (n, n + 1))
{-# INLINE tick #-}

fromList :: forall a. Ord a => [a] -> Tree a
fromList = foldr insert Leaf
  where
    insert :: a -> Tree a -> Tree a
    insert new Leaf = Node Leaf new Leaf
    insert new tree@(Node left value right)
      | new < value = Node (insert new left) value right
      | new > value = Node left value (insert new right)
      | otherwise = tree

mean :: [Double] -> Double
mean = go 0 (0 :: Int)
  where
    go !total !n [] = if n == 0 then 0 else total / fromIntegral n
    go total n (x : xs) = go (total + x) (n + 1) xs

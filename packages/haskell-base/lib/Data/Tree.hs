{-# LANGUAGE DeriveTraversable #-}

-- | Trees with any number of branches.
module Data.Tree
  ( Tree (..), Forest, unfoldTree, unfoldForest, unfoldTreeM, unfoldForestM, foldTree, flatten, levels
  , unfoldTreeM_BF, unfoldForestM_BF, drawTree, drawForest
  ) where

import Control.DeepSeq

data Tree a = Node {rootLabel :: a, subForest :: [Tree a]}
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

type Forest a = [Tree a]

instance Applicative Tree where
  pure x = Node x []
  functions <*> arguments = functions >>= \f -> fmap f arguments

instance Monad Tree where
  Node x children >>= next = case next x of Node y others -> Node y (others ++ map (>>= next) children)

instance NFData a => NFData (Tree a) where
  rnf (Node x children) = rnf x `seq` rnf children

unfoldTree :: (b -> (a, [b])) -> b -> Tree a
unfoldTree grow seed = let (x, seeds) = grow seed in Node x (unfoldForest grow seeds)

unfoldForest :: (b -> (a, [b])) -> [b] -> [Tree a]
unfoldForest grow = map (unfoldTree grow)

unfoldTreeM :: Monad m => (b -> m (a, [b])) -> b -> m (Tree a)
unfoldTreeM grow seed = grow seed >>= \(x, seeds) -> Node x <$> unfoldForestM grow seeds

unfoldForestM :: Monad m => (b -> m (a, [b])) -> [b] -> m [Tree a]
unfoldForestM grow = mapM (unfoldTreeM grow)

-- | These two run the actions level by level.
unfoldTreeM_BF :: Monad m => (b -> m (a, [b])) -> b -> m (Tree a)
unfoldTreeM_BF grow seed = grow seed >>= \(x, seeds) -> Node x <$> unfoldForestM_BF grow seeds

unfoldForestM_BF :: Monad m => (b -> m (a, [b])) -> [b] -> m [Tree a]
unfoldForestM_BF _ [] = return []
unfoldForestM_BF grow seeds = do
  level <- mapM grow seeds
  attach level <$> unfoldForestM_BF grow (concatMap snd level)
  where
    attach [] _ = []
    attach ((x, own) : others) below = case splitAt (length own) below of
      (children, rest) -> Node x children : attach others rest

foldTree :: (a -> [b] -> b) -> Tree a -> b
foldTree combine (Node x children) = combine x (map (foldTree combine) children)

flatten :: Tree a -> [a]
flatten tree = foldr (:) [] tree

levels :: Tree a -> [[a]]
levels tree = map (map rootLabel) (takeWhile (not . null) (iterate (concatMap subForest) [tree]))

drawTree :: Tree String -> String
drawTree tree = unlines (picture tree)

drawForest :: [Tree String] -> String
drawForest trees = unlines (map drawTree trees)

picture :: Tree String -> [String]
picture (Node label children) = lines label ++ branches children
  where
    branches [] = []
    branches [only] = branch "`- " "   " only
    branches (child : others) = branch "+- " "|  " child ++ branches others
    branch joint margin child = "|" : zipWith (++) (joint : repeat margin) (picture child)
